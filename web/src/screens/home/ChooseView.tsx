import { sitAt } from "../../app/incidents";
import type { Board } from "../../incident/board";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Sheet";
import { Frame } from "../frame/Frame";
import { Header } from "../frame/Header";
import { ViewButtons } from "../menu/ViewButtons";

export function ChooseView({ board }: { board: Board }) {
  return (
    <Frame name="choose view" header={<Header title={board.name} />}>
      <div class="stack narrow">
        <Section title="What is your job here?">
          <ViewButtons big />
        </Section>
        <Button onClick={() => sitAt(undefined)}>Not this incident</Button>
      </div>
    </Frame>
  );
}
