<FDSNStationXML xmlns="http://www.fdsn.org/xml/station/1"><Network code="XX"><Station code="A">
<Latitude>0</Latitude><Longitude>-99</Longitude><Elevation>12</Elevation>
<Channel code="HH1" locationCode="00" startDate="2020-01-01T00:00:00" endDate="2021-01-01T01:00:00+01:00">
<Azimuth>25</Azimuth><Response><InstrumentSensitivity><Value>1000</Value><Frequency>4</Frequency>
<InputUnits><Name>M/S</Name></InputUnits></InstrumentSensitivity>
<Stage><PolesZeros><PzTransferFunctionType>LAPLACE (HERTZ)</PzTransferFunctionType>
<Zero><Real>0</Real><Imaginary>0</Imaginary></Zero><Pole><Real>-3</Real><Imaginary>0</Imaginary></Pole>
</PolesZeros></Stage></Response></Channel></Station></Network></FDSNStationXML>
