<?xml version="1.0" encoding="UTF-8"?>
<opsa-mef>
  <define-fault-tree name="Trip">
    <define-gate name="Trip">
      <or>
        <gate name="Mismatch" />
        <gate name="Blocked" />
        <gate name="Vote" />
      </or>
    </define-gate>
    <define-gate name="Mismatch">
      <xor>
        <basic-event name="A" />
        <basic-event name="B" />
      </xor>
    </define-gate>
    <define-gate name="Blocked">
      <and>
        <basic-event name="C" />
        <gate name="Open" />
      </and>
    </define-gate>
    <define-gate name="Open">
      <not>
        <basic-event name="A" />
      </not>
    </define-gate>
    <define-gate name="Vote">
      <atleast min="2">
        <basic-event name="B" />
        <basic-event name="C" />
        <basic-event name="D" />
      </atleast>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-basic-event name="A">
      <exponential>
        <float value="0.25" />
        <system-mission-time />
      </exponential>
    </define-basic-event>
    <define-basic-event name="B">
      <exponential>
        <float value="0.5" />
        <system-mission-time />
      </exponential>
    </define-basic-event>
    <define-basic-event name="C">
      <float value="0.3" />
    </define-basic-event>
    <define-basic-event name="D">
      <Weibull>
        <float value="2" />
        <float value="1.5" />
        <float value="0" />
        <system-mission-time />
      </Weibull>
    </define-basic-event>
  </model-data>
</opsa-mef>
