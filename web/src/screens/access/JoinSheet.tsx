import type { RenderableProps } from "preact";
import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { access } from "../../device/access";
import { Button } from "../../ui/Button";
import { Field } from "../../ui/Field";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { openPage } from "../frame/PageButtons";
import { kindOfDevice } from "./deviceName";
import { followInvitation } from "./joining";
import { SCAN_INVITATION } from "./pages";
import "./access.css";

/** After a link that failed, it opens with that link's code and what went wrong. */
export function JoinSheet(first: RenderableProps<{ code?: string; problem?: string }>) {
  const session = useSession();
  const [code, setCode] = useState(first.code ?? "");
  const [name, setName] = useState("");
  const { run, busy, problem } = useAction(first.problem);
  function submit(event: Event) {
    event.preventDefault();
    void run(async () => {
      if (!code.trim()) throw new Error("Type the code first.");
      // A whole link may have been pasted.
      await followInvitation(session, code.replace(/^.*#join=/, ""), name.trim() || kindOfDevice());
    });
  }
  return (
    <Sheet title="Join with a code">
      <form class="stack" onSubmit={submit}>
        <Problem text={problem} />
        <p>
          {access.value
            ? `This device is already with ${access.value.department.name}.`
            : "To get a code on a device that has joined, open Menu, Station, then Add a device."}{" "}
          Your incidents on this device are kept.
        </p>
        <Button onClick={() => openPage(SCAN_INVITATION)}>Scan an invitation</Button>
        <label class="field">
          <span class="small muted">Code</span>
          <input
            class="code-field"
            value={code}
            placeholder="XXXX-XXXX-XXXX"
            autocomplete="off"
            autocapitalize="characters"
            spellcheck={false}
            onInput={(event) => setCode(event.currentTarget.value)}
          />
        </label>
        <Field
          label="Name this device (optional)"
          placeholder="Engine 42 tablet"
          value={name}
          onInput={setName}
        />
        <Button submit big tone="main">
          {busy ? "Joining…" : "Join"}
        </Button>
      </form>
    </Sheet>
  );
}
