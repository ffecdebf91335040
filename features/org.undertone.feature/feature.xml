<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.undertone.feature" label="Undertone" version="0.1.0.qualifier">
  <plugin id="org.undertone.numerics" version="0.0.0"/>
  <plugin id="org.undertone.model" version="0.0.0"/>
  <plugin id="org.undertone.figures" version="0.0.0"/>
  <plugin id="org.undertone.core" version="0.0.0"/>
  <plugin id="org.undertone.formats" version="0.0.0"/>
  <plugin id="org.undertone.layered" version="0.0.0"/>
  <plugin id="org.undertone.inversion" version="0.0.0"/>
  <plugin id="org.undertone.arrays" version="0.0.0"/>
  <plugin id="org.undertone.arrays.ui" version="0.0.0"/>
  <plugin id="org.undertone.records" version="0.0.0"/>
  <plugin id="org.undertone.records.ui" version="0.0.0"/>
  <plugin id="org.undertone.launcher" version="0.0.0"/>
  <plugin id="org.undertone.plugins" version="0.0.0"/>
  <plugin id="org.undertone.cli" version="0.0.0"/>
  <plugin id="org.undertone.ui" version="0.0.0"/>
  <plugin id="org.undertone.inversion.ui" version="0.0.0"/>
  <plugin id="org.undertone.traveltime" version="0.0.0"/>
  <plugin id="org.undertone.tomography" version="0.0.0"/>
  <plugin id="org.undertone.traveltime.ui" version="0.0.0"/>
  <plugin id="org.undertone.volume" version="0.0.0"/>
  <plugin id="org.undertone.volume.ui" version="0.0.0"/>
  <plugin id="org.undertone.interferometry" version="0.0.0"/>
  <plugin id="org.undertone.interferometry.ui" version="0.0.0"/>
  <plugin id="org.undertone.cluster" version="0.0.0"/>
  <plugin id="org.undertone.report" version="0.0.0"/>
  <!-- Needed at run time, but required by no manifest. -->
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <!-- Without these the build passes and the product has no SWT classes. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
</feature>
