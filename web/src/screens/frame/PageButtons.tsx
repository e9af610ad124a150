import type { ComponentType } from "preact";
import { useSession } from "../../app/context";
import type { Session } from "../../app/session";
import { hasServer } from "../../sync/site";
import { Button } from "../../ui/Button";
import { openSheet } from "../../ui/sheets";

/** A sheet that the menu leads to. */
export interface Page {
  label: string | (() => string);
  /** It may read signals. Default: always. */
  when?: (session: Session) => unknown;
  /** Only such a page is offered where there is no server. */
  needsNoServer?: true;
  /** Unless an emergency needs it, make it a `laterSheet`. */
  Sheet: ComponentType;
}

export function isOffered(page: Page, session: Session): boolean {
  if (!hasServer && !page.needsNoServer) return false;
  return page.when === undefined || !!page.when(session);
}

export function PageButtons({ pages }: { pages: readonly Page[] }) {
  const session = useSession();
  const offered = pages.filter((page) => isOffered(page, session));
  if (offered.length === 0) return null;
  return (
    <div class="grid wide">
      {offered.map((page) => (
        <Button key={labelOf(page)} onClick={() => openPage(page)}>
          {labelOf(page)}
        </Button>
      ))}
    </div>
  );
}

export function openPage(page: Pick<Page, "Sheet">): void {
  openSheet(<page.Sheet />);
}

function labelOf({ label }: Page): string {
  return typeof label === "string" ? label : label();
}
