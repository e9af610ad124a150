import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { access, isGuest } from "../../device/access";
import type { Schemas } from "../../incident/events";
import { Button } from "../../ui/Button";
import { SavedField } from "../../ui/Field";
import { Problem, useAction } from "../../ui/requests";
import { Section, Sheet } from "../../ui/Sheet";
import { openSheet } from "../../ui/sheets";
import { dayAndTime } from "../frame/Clock";
import { shortId } from "./deviceName";
import { Code, CopyButton } from "./Invitation";
import { JoinSheet } from "./JoinSheet";
import { goHome, home, nameHomeDepartment, rename } from "./membership";

const ROLES = { guest: "Guest", member: "Member", admin: "Admin" };

export function ThisDeviceSheet() {
  const session = useSession();
  const { run, problem } = useAction();
  const own = access.value;
  const subtitle = own && `${ROLES[own.role]} of ${own.department.name} · ${shortId(own.device)}`;
  return (
    <Sheet title="This device" subtitle={subtitle}>
      <Problem text={problem} />
      {own && (
        <SavedField
          label="Name, so that an admin can tell which it is"
          value={own.name}
          onSave={(name) => name && run(() => rename(session, name))}
        />
      )}
      {isGuest.value && (
        <SavedField
          label="Your department"
          value={own?.home_department ?? ""}
          onSave={(name) => name && nameHomeDepartment(session, name.slice(0, 100))}
        />
      )}
      {isGuest.value && home.value && (
        <Button hint="Leaves this incident" onClick={() => goHome(session)}>
          Go back to {home.value.access.department.name}
        </Button>
      )}
      {own && !matchMedia("(display-mode: standalone)").matches && <Installing />}
      <Button onClick={() => openSheet(<JoinSheet />)}>Join with another code</Button>
    </Sheet>
  );
}

function Installing() {
  const { ask } = useSession();
  const [carried, setCarried] = useState<Schemas["Invitation"]>();
  const { run, problem } = useAction();
  return (
    <Section title="Install the app">
      <p>
        <b>Android:</b> in the browser's menu, tap Install app. It is joined already.
      </p>
      <p>
        <b>iPhone or iPad:</b> tap Share, then Add to Home Screen. The installed app starts out empty, so open
        it, tap Join with a code, and type the code from here.
      </p>
      {carried ? (
        <>
          <Code code={carried.code} />
          <p class="small muted">It gives your own access, once, until {dayAndTime(carried.expires_ms)}.</p>
          <CopyButton text={carried.code}>Copy the code</CopyButton>
        </>
      ) : (
        <Button onClick={() => run(async () => setCarried(await ask("POST", "/devices/me/carry")))}>
          Show a code for the installed app
        </Button>
      )}
      <Problem text={problem} />
    </Section>
  );
}
