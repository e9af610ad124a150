import { Boards } from "../../incident/boards";
import type { Draft, LoggedEvent } from "../../incident/events";
import { Dice } from "../../incident/testing/dice";
import type { Channel, Transport } from "../channel";
import type { Grant } from "../contract";
import { DeviceReplica, TICK_MS } from "../replica";
import type { Store } from "../store";
import { Disk } from "./disk";
import { Network } from "./network";
import { ModelServer } from "./server";
import { Timeline } from "./timeline";

/** An invented department. */
export const ELMWOOD = { id: "elmwood", name: "Elmwood" };

/** A server and its devices, with nothing wrong until something is done to them. */
export class World {
  readonly timeline = new Timeline();
  readonly dice;
  readonly server;
  readonly devices: Device[] = [];

  constructor(seed: number, pageEvents = 500) {
    this.dice = new Dice(seed);
    this.server = new ModelServer(() => this.timeline.now_ms, pageEvents);
  }

  /** A device with one tab open. */
  add({ joined = true, skew_ms = 0 } = {}): Device {
    const device = new Device(this, skew_ms);
    this.devices.push(device);
    device.open();
    if (joined) device.join();
    return device;
  }

  pass(duration_ms: number): Promise<void> {
    return this.timeline.pass(duration_ms);
  }
}

export class Device {
  readonly disk = new Disk();
  readonly network;
  readonly tabs: Tab[] = [];

  constructor(
    readonly world: World,
    public skew_ms: number,
  ) {
    this.network = new Network(world.timeline, world.dice, world.server);
  }

  /** The first tab's. */
  get replica(): DeviceReplica {
    return (this.tabs[0] as Tab).replica;
  }

  open(): Tab {
    const tab = new Tab(this);
    this.tabs.push(tab);
    return tab;
  }

  join(grant: Grant = { department: ELMWOOD }, refounded = false): void {
    const token = this.world.dice.newId();
    this.world.server.tokens.add(token);
    this.replica.useToken(token, grant, refounded);
  }

  crash(): void {
    for (const tab of [...this.tabs]) tab.crash();
  }
}

/** A running app: the real replica and the real fold. */
export class Tab {
  readonly replica;
  readonly boards;
  private running = true;
  private readonly sockets = new Set<Channel>();
  private written_ms = 0;

  constructor(readonly device: Device) {
    const { timeline, dice } = device.world;
    const started_ms = timeline.now_ms;
    const time = {
      wall_ms: () => timeline.now_ms + device.skew_ms,
      elapsed_ms: () => timeline.now_ms - started_ms,
    };
    const store = this.store();
    const { records, settings } = device.disk.contents();
    this.replica = new DeviceReplica(
      { time, store, transport: this.transport(), newId: dice.newId },
      settings,
    );
    this.replica.restore({ records: device.disk.failing ? [] : records, settings });
    if (device.disk.failing) this.replica.restoreLate(store.load());
    this.boards = new Boards(this.replica);
    this.replica.listen((incident, events) => this.boards.update(incident, events));
    const tick = () => {
      if (!this.running) return;
      this.replica.tick();
      timeline.after(TICK_MS, tick);
    };
    timeline.after(dice.between(1, TICK_MS), tick);
  }

  record(incident: string, drafts: Draft[]): LoggedEvent[] {
    return this.replica.record(incident, drafts, { after: this.boards.of(incident)?.clock });
  }

  /** Writes that have not reached the disk are lost. */
  crash(): void {
    this.running = false;
    for (const socket of this.sockets) socket.close();
    this.device.tabs.splice(this.device.tabs.indexOf(this), 1);
  }

  private store(): Store {
    const { disk, tabs, world } = this.device;
    const { timeline, dice } = world;
    const inTurn = <T>(work: () => T) =>
      timeline.promise<T>((resolve, reject) => {
        this.written_ms = Math.max(this.written_ms, timeline.now_ms + dice.between(1, 60));
        timeline.after(this.written_ms - timeline.now_ms, () => {
          if (this.running) disk.failing ? reject() : resolve(work());
        });
      });
    return {
      load: () => inTurn(() => disk.contents()),
      write: (change) => inTurn(() => disk.write(change)),
      tellTabs: (news) => {
        for (const tab of tabs.filter((each) => each !== this)) {
          timeline.after(1, () => tab.running && tab.replica.hearTab(JSON.parse(JSON.stringify(news))));
        }
      },
    };
  }

  private transport(): Transport {
    const { network } = this.device;
    const never = new Promise<never>(() => {});
    return {
      socket: (handlers) => {
        const socket = network.socket(handlers);
        this.sockets.add(socket);
        return socket;
      },
      post: (token, message, stop) => {
        const unlessCrashed = <T>(outcome: T) => (this.running ? outcome : never);
        const replies = network.post(token, message, stop);
        return replies.then(unlessCrashed, () => unlessCrashed(replies));
      },
    };
  }
}
