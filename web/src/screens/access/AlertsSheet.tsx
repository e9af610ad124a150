import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { obstacle, renew, turnOff, turnOn, wantsAlerts } from "./alerts";

export function AlertsSheet() {
  const { ask } = useSession();
  const { run, problem } = useAction();
  const [tested, setTested] = useState(false);
  async function test() {
    setTested(false);
    await renew(ask);
    await ask("POST", "/push/test");
    setTested(true);
  }
  return (
    <Sheet title="Alerts when locked">
      <p>
        The app sounds its alarms only while it is on the screen. With alerts on, a Mayday or an evacuation in
        your department also shows as a notification when this device is locked. Drills never do.
      </p>
      {wantsAlerts.value && (
        <>
          <p class="strong">
            <Mark kind="good">Alerts are on.</Mark>
          </p>
          <div class="row">
            <Button onClick={() => run(test)}>Send a test</Button>
            <Button onClick={() => run(() => turnOff(ask))}>Turn off</Button>
          </div>
          {tested && <p role="status">Sent. If nothing shows, check this device's notification settings.</p>}
        </>
      )}
      {!wantsAlerts.value && !obstacle() && (
        <Button big tone="main" onClick={() => run(() => turnOn(ask))}>
          Turn on alerts
        </Button>
      )}
      <Problem text={obstacle() ?? problem} />
      <p class="muted">
        Both this device and the server need the internet. Silent mode and Do Not Disturb can hide an alert.
        Do not rely on it in place of the radio.
      </p>
    </Sheet>
  );
}
