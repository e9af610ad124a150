import { type ComponentChildren, Fragment } from "preact";
import { useEffect, useErrorBoundary } from "preact/hooks";
import { useSession } from "../../app/context";
import { ownDuress } from "../../incident/alerts/view";
import { Button } from "../../ui/Button";
import { closeAllSheets, closeSheet, sheets, stayOnBack } from "../../ui/sheets";
import { DuressScreen } from "../alerts/DuressScreen";
import { CommandView } from "../command/CommandView";
import { CrewView } from "../crew/CrewView";
import { DispatchView } from "../dispatch/DispatchView";
import { ChooseView } from "../home/ChooseView";
import { ClosedScreen } from "../home/ClosedScreen";
import { Home } from "../home/Home";
import { RitView } from "../rit/RitView";
import { MaydayButton } from "./MaydayButton";
import "../frame/frame.css";

/** MAYDAY stands outside everything that can fail, in one place on every screen. */
export function App() {
  return (
    <div class="app">
      <Guarded fallback={(retry) => <Crashed retry={retry} />}>
        <View />
        <SheetOnTop />
      </Guarded>
      <footer class="mayday-slot" data-always>
        <Guarded fallback={() => <MaydayButton plain />}>
          <MaydayButton />
        </Guarded>
      </footer>
    </div>
  );
}

function View() {
  const { board, callOnShow, replica, workspace } = useSession();
  const current = board.value;
  const { role } = workspace.value;
  const working = role === "dispatch" || (!!current && current.closed_ms === undefined);
  useEffect(() => stayOnBack(working), [working]);
  const duress = ownDuress(current, replica.device);
  if (current && duress && role !== "dispatch" && !callOnShow.value)
    return <DuressScreen board={current} alert={duress} />;
  if (role === "dispatch") return <DispatchView />;
  if (!current) return <Home />;
  if (current.closed_ms !== undefined) return <ClosedScreen board={current} />;
  if (role === "command") return <CommandView board={current} />;
  if (role === "rit") return <RitView board={current} />;
  return role === "crew" ? <CrewView board={current} /> : <ChooseView board={current} />;
}

function SheetOnTop() {
  const top = sheets.value.at(-1);
  if (!top) return null;
  return (
    // biome-ignore lint/a11y: a tap beside the sheet is a shortcut; its Close button and Escape do the same
    <div class="sheet-layer" onClick={(event) => event.target === event.currentTarget && closeSheet()}>
      <Fragment key={sheets.value.length}>{top}</Fragment>
    </div>
  );
}

function Guarded(props: { children: ComponentChildren; fallback: (retry: () => void) => ComponentChildren }) {
  const [error, retry] = useErrorBoundary((error) => console.error(error));
  return error ? props.fallback(retry) : props.children;
}

function Crashed({ retry }: { retry: () => void }) {
  const { savedWorkspace } = useSession();
  function leave() {
    savedWorkspace.value = {};
    retry();
  }
  return (
    <main class="screen stack crashed">
      <h1 class="large warn">This screen has failed. Use your radio.</h1>
      <p>Nothing is lost, and the MAYDAY button below still works.</p>
      <Button
        big
        tone="act"
        onClick={() => {
          closeAllSheets();
          retry();
        }}
      >
        Try again
      </Button>
      <Button onClick={leave}>Back to the start</Button>
    </main>
  );
}
