import type { ComponentChildren, FunctionComponent } from "preact";
import { useEffect } from "preact/hooks";
import { useSession } from "../../app/context";
import type { Board } from "../../incident/board";
import type { Mayday } from "../../incident/mayday/view";
import type { Crew } from "../../incident/tags/view";
import { closeSheet } from "../../ui/sheets";

/**
 * A sheet outlives the tap that opened it, so it is given ids and finds its subject on the live board.
 * If the subject has gone, merged or taken back on another device, the sheet closes.
 */
function live<Subject, Props>(find: (board: Board, props: Props) => Subject | undefined) {
  return (Content: FunctionComponent<Subject & { board: Board }>) =>
    (props: Props): ComponentChildren => {
      const board = useSession().board.value;
      const subject = board && find(board, props);
      const gone = !subject;
      useEffect(() => {
        if (gone) closeSheet();
      }, [gone]);
      return subject && <Content {...subject} board={board} />;
    };
}

export function withBoard<Props extends object = object>(
  Content: FunctionComponent<Props & { board: Board }>,
) {
  return live<Props, Props>((_, props) => props)(Content);
}

export function withCrew<Props extends object = object>(
  Content: FunctionComponent<Props & { board: Board; crew: Crew }>,
) {
  return live((board, props: Props & { crew: string }) => {
    const crew = board.crews.find(({ id }) => id === props.crew);
    return crew && { ...(props as Props), crew };
  })(Content);
}

export function withMayday<Props extends object = object>(
  Content: FunctionComponent<Props & { board: Board; mayday: Mayday }>,
) {
  return live((board, props: Props & { mayday: string }) => {
    const mayday = board.maydays.find(({ id, calls }) => id === props.mayday || calls.includes(props.mayday));
    return mayday && { ...(props as Props), mayday };
  })(Content);
}
