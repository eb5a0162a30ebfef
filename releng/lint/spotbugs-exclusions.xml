<FindBugsFilter>
  <!-- Internal classes share large arrays and widgets on purpose. The exported packages copy theirs,
       and are checked. -->
  <Match>
    <Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2"/>
    <Not><Package name="~org\.menger\.(core|api|io|nmr|structure)"/></Not>
  </Match>
</FindBugsFilter>
