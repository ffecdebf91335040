<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-undertone">
    <comment>Undertone project</comment>
    <sub-class-of type="application/zip"/>
    <icon name="undertone"/>
    <glob pattern="*.undertone"/>
  </mime-type>
</mime-info>
