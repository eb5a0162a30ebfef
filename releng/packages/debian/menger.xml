<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-menger">
    <comment>Menger project</comment>
    <icon name="menger"/>
    <glob pattern="*.menger"/>
  </mime-type>
</mime-info>
