import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { ViewButtons } from "../menu/ViewButtons";
import { IAmHere } from "../tags/IAmHere";

export function ChooseView({ board }: { board: Board }) {
  const { leftBehind, sitAt, stopLooking } = useSession();
  const own = leftBehind.value;
  return (
    <Frame name="choose view" header={<Header title={board.name} />}>
      <div class="stack narrow">
        {own && (
          <Button big tone="main" hint="This is another incident" onClick={stopLooking}>
            Back to {own.name}
          </Button>
        )}
        <IAmHere board={board} />
        <Section title="What is your job here?">
          <ViewButtons big />
        </Section>
        {!own && <Button onClick={() => sitAt(undefined)}>Not this incident</Button>}
      </div>
    </Frame>
  );
}
