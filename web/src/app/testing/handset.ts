import { signal } from "@preact/signals";
import type { Access } from "../../device/access";
import type { Board } from "../../incident/board";
import type { Draft } from "../../incident/events";
import type { Page } from "../../incident/pages/offers";
import type { Tag } from "../../incident/tags/identity";
import type { Announcement, BrowserReplica } from "../../sync/contract";
import { type Device, type Tab, World } from "../../sync/simulator/device";
import { reportInBackground } from "../reporting";
import { savedWorkspace } from "../savedWorkspace";
import { createSession, type Session } from "../session";
import { keepUp } from "../upkeep";

/** The sync simulator's world, with the app's real session running on each device. */
export class Department extends World {
  readonly apps = new Set<App>();

  handset(): Handset {
    return new Handset(this, this.add());
  }

  /** Time in which nobody has the app open. */
  async sleep(duration_ms: number): Promise<void> {
    await this.pass(500);
    for (const app of [...this.apps]) app.quit();
    for (const device of this.devices) device.crash();
    await this.pass(duration_ms);
  }
}

function shelf() {
  const items = new Map<string, string>();
  const storage = {
    getItem: (key: string) => items.get(key) ?? null,
    setItem: (key: string, text: string) => void items.set(key, text),
  };
  return () => storage;
}

/** A phone or tablet: what outlasts its pages. */
export class Handset {
  readonly storage = shelf();
  readonly access = signal<Access | undefined>(undefined);
  readonly owner = signal<Tag | undefined>(undefined);
  readonly pages = signal<Page[]>([]);
  online = true;

  constructor(
    readonly department: Department,
    readonly device: Device,
  ) {}

  /** Opens the app in a new tab, and gives it a moment to connect. */
  async open(tabStorage = shelf()): Promise<App> {
    const taken = new Set([...this.department.apps].map(({ tab }) => tab));
    const app = new App(
      this,
      this.device.tabs.find((tab) => !taken.has(tab)) ?? this.device.open(),
      tabStorage,
    );
    await this.department.pass(1100);
    return app;
  }

  setSignal(online: boolean): void {
    this.online = online;
    this.device.network.set(online ? undefined : "cut");
  }
}

/** One page that runs the app. */
export class App {
  readonly session: Session;
  /** What it has told the server of where it works. */
  announced: Announcement | undefined;
  hasSheet = false;
  private running = true;

  constructor(
    readonly handset: Handset,
    readonly tab: Tab,
    private readonly tabStorage: ReturnType<typeof shelf>,
  ) {
    const { timeline, dice, apps } = handset.department;
    const [seconds, commanded] = [signal(0), signal<ReadonlySet<string>>(new Set())];
    const after = (delay_ms: number, work: () => void) => {
      let isWanted = true;
      timeline.after(delay_ms, () => isWanted && this.running && work());
      return () => {
        isWanted = false;
      };
    };
    // The model server keeps no scenes, so its word on who has command is stood in for.
    const announce = (where: Announcement | undefined) => {
      this.announced = where;
    };
    const replica = Object.assign(tab.replica, { commanded, announce, fetchIncident: async () => undefined });
    const tick = () => {
      const others = [...apps].filter((app) => app.handset !== handset && app.handset.online);
      const incidents = others.flatMap(({ announced }) =>
        announced?.role === "command" ? announced.incident : [],
      );
      if (handset.online && `${incidents}` !== `${[...commanded.value]}`)
        commanded.value = new Set(incidents);
      seconds.value++;
      after(1000, tick);
    };
    after(1000, tick);
    apps.add(this);
    this.session = createSession({
      replica: replica as unknown as BrowserReplica,
      savedWorkspace: savedWorkspace(handset.storage, tabStorage),
      heard: signal([]),
      access: handset.access,
      department: signal(undefined),
      owner: handset.owner,
      pages: handset.pages,
      visible: signal(true),
      seconds,
      newId: dice.newId,
      elapsed_ms: () => timeline.now_ms,
      after,
      afterPaint: (work) => after(16, work),
      closeSheets: () => {
        this.hasSheet = false;
      },
    });
    keepUp(this.session);
    reportInBackground(this.session);
  }

  get board(): Board {
    const board = this.session.board.value;
    if (!board) throw new Error("It has no board on its screen.");
    return board;
  }

  tap(drafts: (board: Board) => Draft[]): void {
    this.session.record(drafts(this.board));
  }

  quit(): void {
    this.running = false;
    this.handset.department.apps.delete(this);
    this.tab.crash();
  }

  reload(): Promise<App> {
    this.quit();
    return this.handset.open(this.tabStorage);
  }
}
