import { useState } from "preact/hooks";
import { useSession } from "../../app/context";
import { readInvitation, type ScannedInvitation } from "../../station/invitationCode";
import { Button } from "../../ui/Button";
import { Problem, useAction } from "../../ui/requests";
import { Sheet } from "../../ui/Sheet";
import { CameraView } from "../camera/CameraView";
import { kindOfDevice } from "./deviceName";
import { followInvitation } from "./joining";

/** An iPhone's own camera opens an invitation in Safari, which shares nothing with the installed app. */
export function ScanInvitationSheet() {
  const session = useSession();
  const { run, busy, problem } = useAction();
  const [scanned, setScanned] = useState<ScannedInvitation>();
  const join = (code: string) => followInvitation(session, code, kindOfDevice());

  function take(text: string) {
    void run(async () => {
      const invitation = readInvitation(text);
      if (!invitation)
        throw new Error("That is not an invitation. Ask to see Invite mutual aid or Add a device.");
      // This turns the camera off, so that a code that fails is not sent over and over.
      setScanned(invitation);
      // A code is a secret, and goes unasked only to the server that made it.
      if (invitation.origin === location.origin) await join(invitation.code);
    });
  }

  return (
    <Sheet title="Scan an invitation">
      <Problem text={problem} />
      {!scanned && (
        <>
          <p>Point the camera at the QR code on the other device.</p>
          <CameraView onCode={take} />
        </>
      )}
      {busy && <p role="status">Joining…</p>}
      {scanned && !busy && scanned.origin !== location.origin && (
        <>
          <p role="status">
            This invitation is for <b>{scanned.origin}</b>, and this app belongs to <b>{location.origin}</b>.
            Scan it with the phone's own camera, to open it in the browser.
          </p>
          <Button hint="If both addresses are one server" onClick={() => run(() => join(scanned.code))}>
            Try it here
          </Button>
        </>
      )}
      {scanned && !busy && <Button onClick={() => run(async () => setScanned(undefined))}>Scan again</Button>}
    </Sheet>
  );
}
