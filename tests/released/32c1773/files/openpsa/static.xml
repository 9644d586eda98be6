<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="No_flow">
    <define-gate name="No_flow">
      <or>
        <gate name="Both_lines" />
        <basic-event name="Tank" />
      </or>
    </define-gate>
    <define-gate name="Both_lines">
      <and>
        <gate name="Line_1" />
        <gate name="Line_2" />
      </and>
    </define-gate>
    <define-gate name="Line_1">
      <or>
        <basic-event name="Valve__in_" />
        <basic-event name="Supply" />
      </or>
    </define-gate>
    <define-gate name="Line_2">
      <or>
        <basic-event name="Valve__out_" />
        <basic-event name="Supply" />
      </or>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="Valve__in_">
      <exponential>
        <float value="0.2" />
        <system-mission-time />
      </exponential>
    </define-basic-event>
    <define-basic-event name="Supply">
      <exponential>
        <float value="0.01" />
        <system-mission-time />
      </exponential>
    </define-basic-event>
    <define-basic-event name="Valve__out_">
      <exponential>
        <float value="0.3" />
        <system-mission-time />
      </exponential>
    </define-basic-event>
    <define-basic-event name="Tank">
      <float value="0.001" />
    </define-basic-event>
  </model-data>
</opsa-mef>
