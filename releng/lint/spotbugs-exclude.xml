<?xml version="1.0" encoding="UTF-8"?>
<FindBugsFilter>
  <!-- Generated code. -->
  <Match><Package name="~org\.undertone\.model\..+"/></Match>
  <!-- Survey objects and widgets are shared on purpose, and kernels pass arrays without copying. -->
  <Match><Bug pattern="EI_EXPOSE_REP,EI_EXPOSE_REP2,MS_EXPOSE_REP"/></Match>
  <!-- The chart library makes its classes serialisable and comparable; ours are drawn and dropped. -->
  <Match><Package name="org.undertone.figures.internal"/><Bug pattern="SE_BAD_FIELD,EQ_DOESNT_OVERRIDE_EQUALS"/></Match>
  <!-- The short first part of pi is short on purpose. -->
  <Match><Class name="~.*Kernels"/><Bug pattern="CNT_ROUGH_CONSTANT_VALUE"/></Match>
  <!-- HOME is read on purpose: a cluster's node may have no entry for the user. -->
  <Match><Class name="org.undertone.core.UserFolders"/><Bug pattern="ENV_USE_PROPERTY_INSTEAD_OF_ENV"/></Match>
</FindBugsFilter>
