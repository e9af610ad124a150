import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import { answerPar, expected } from "../../incident/par/actions";
import { accountedIn, type ParRow } from "../../incident/par/view";
import { callNames } from "../../incident/tags/view";
import { joined } from "../../incident/words";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openSheet } from "../../ui/sheets";
import { RollCallSheet } from "./RollCall";
import "./par.css";

/** One crew's answer in one line. */
export function ParLine({ board, row, title }: { board: Board; row: ParRow; title?: string }) {
  const { record } = useSession();
  const { crew, people, missing, waiting, unnamed } = row;
  const seen = expected(row);
  const quick = missing.length > 0 ? `${seen.length} of ${people.length}` : `All ${people.length}`;
  const other = waiting.length > 0 && missing.length === 0 ? "Short" : "Names";
  let kind: "good" | "bad" | "unknown" = waiting.length > 0 ? "unknown" : "good";
  if (missing.length + unnamed > 0) kind = "bad";
  return (
    <li class="par-line">
      <div>
        <strong>
          <Mark kind={kind}>{title ?? crew.name} </Mark>
        </strong>
        {kind !== "unknown" && (
          <p class={kind === "bad" ? "small bad" : "small"}>
            {joined([
              waiting.length === 0 && `${accountedIn(row)} of ${people.length}`,
              missing.length > 0 && `missing ${callNames(board, missing)}`,
              unnamed > 0 && `${unnamed} missing, name not known`,
            ])}
          </p>
        )}
      </div>
      {waiting.length > 0 && (
        <Button label={`${quick}: ${crew.name}`} onClick={() => record(answerPar(board, row, seen))}>
          {quick}
        </Button>
      )}
      <Button label={`${other}: ${crew.name}`} onClick={() => openSheet(<RollCallSheet crew={crew.id} />)}>
        {other}
      </Button>
    </li>
  );
}
