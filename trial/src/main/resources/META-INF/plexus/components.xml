<?xml version="1.0" encoding="UTF-8"?>
<component-set>
  <components>
    <!-- Maven asks the reader with this hint before any repository. -->
    <component>
      <role>org.eclipse.aether.repository.WorkspaceReader</role>
      <role-hint>ide</role-hint>
      <implementation>dev.streamfuse.trial.CheckoutReader</implementation>
    </component>
  </components>
</component-set>
