import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Schemas } from "../../incident/events";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { Problem, useReply } from "../../ui/requests";
import { dayAndTime } from "../frame/Clock";
import { QrCode } from "./QrCode";
import "./access.css";

type Invited = Schemas["Invitation"];

/** Asks for a new code and shows it. */
export function NewInvitation({ request }: { request: Schemas["InvitationRequest"] }) {
  const { ask } = useSession();
  const { reply, waiting } = useReply(() => ask<Invited>("POST", "/invitations", request));
  return reply ? <Invitation {...reply} /> : waiting;
}

export function Invitation(invitation: Invited) {
  const [trusting, setTrusting] = useState(false);
  const { url, trust_url } = invitation;
  return (
    <>
      <Problem
        text={
          /^(localhost$|127\.|\[::1\])/.test(new URL(url).hostname) &&
          "Only this computer can open that address. For phones, start the server with --host 0.0.0.0 --tls."
        }
      />
      {trust_url && (
        <div class="row">
          <Button chosen={trusting} hint="First time only" onClick={() => setTrusting(true)}>
            1. Trust
          </Button>
          <Button chosen={!trusting} onClick={() => setTrusting(false)}>
            2. Join
          </Button>
        </div>
      )}
      {trusting && trust_url ? <TrustStep url={trust_url} /> : <JoinStep {...invitation} />}
    </>
  );
}

function TrustStep({ url }: { url: string }) {
  return (
    <div class="invitation">
      <QrCode text={url} />
      <p>
        A device that is new to this server must trust it first, or it gets a warning and cannot open the app
        offline. Scan this, or open <b>{url}</b>, and follow the steps.
      </p>
    </div>
  );
}

function JoinStep({ code, url, role, expires_ms }: Invited) {
  return (
    <div class="invitation">
      <QrCode text={url} />
      <div class="stack">
        <Code code={code} />
        <p>
          In the installed app, tap Scan an invitation; without it, use the camera. Or open{" "}
          <b>{new URL(url).origin}</b>, tap Join with a code, and type the code.
        </p>
        <p class="small muted">
          {role === "admin" ? "It works once, until" : "It works for many devices, until"}{" "}
          {dayAndTime(expires_ms)}.
        </p>
        <CopyButton text={url}>Copy the link</CopyButton>
      </div>
    </div>
  );
}

export function Code({ code }: { code: string }) {
  return (
    <fieldset class="card huge code" aria-label="Code">
      {code}
    </fieldset>
  );
}

/** Plain HTTP has no clipboard; there the text can still be selected. */
export function CopyButton({ text, children }: { text: string; children: string }) {
  const [copied, setCopied] = useState<boolean>();
  if (!navigator.clipboard || copied === false) return <p class="small selectable">{text}</p>;
  const copy = () =>
    navigator.clipboard.writeText(text).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  return <Button onClick={copy}>{copied ? <Mark kind="good">Copied</Mark> : children}</Button>;
}
