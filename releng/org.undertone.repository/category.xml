<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.undertone.feature"><category name="undertone"/></feature>
  <category-def name="undertone" label="Undertone"/>
</site>
