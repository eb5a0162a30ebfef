<site>
  <feature id="org.menger.feature"><category name="menger"/></feature>
  <category-def name="menger" label="Menger">
    <description>Coordinates from incomplete, noisy distances.</description>
  </category-def>
</site>
