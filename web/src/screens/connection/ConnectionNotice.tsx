import { useSession } from "../../app/context";
import { Button } from "../../ui/Button";
import { Mark } from "../../ui/Mark";
import { openPage } from "../menu/PageButtons";
import { CONNECTION } from "./pages";
import { troubles } from "./troubles";

/** On the first screen, while something needs putting right. */
export function ConnectionNotice() {
  const { replica } = useSession();
  const [gravest] = troubles(replica);
  if (!gravest) return null;
  return (
    <Button hint="See what to do" onClick={() => openPage(CONNECTION)}>
      <Mark kind="warn">{gravest.brief}</Mark>
    </Button>
  );
}
