/** The contenders for one thread count. */
import { type Conditions, Contender } from './contender';
import { libaocl, type Peer } from './peers';
import type { Timing } from './plan';
import type { PeerStatus } from './run';

const ours: Peer = { name: 'aocl', kinds: [] };
const oursFromC: Peer = { name: 'libaocl', kinds: [], libraries: [libaocl] };

export class Field {
  readonly #contenders = new Map<Peer, Contender>();
  #isStopped = false;

  constructor(readonly conditions: Conditions) {}

  /** Returns what it loaded. */
  #start(peer: Peer): Promise<string> {
    if (this.#isStopped) throw new Error('the run was stopped');
    const contender = new Contender(peer.name, this.conditions, peer.environment);
    this.#contenders.set(peer, contender);
    return contender.ask('load', peer);
  }

  #dismiss(peer: Peer): void {
    this.#contenders.get(peer)?.stop();
    this.#contenders.delete(peer);
  }

  /** Starts the peers, and tells what each is or why it is absent. */
  async enter(peers: readonly Peer[]): Promise<PeerStatus[]> {
    const loads = await Promise.allSettled(peers.map((peer) => this.#start(peer)));
    const statuses: PeerStatus[] = [];
    for (const [index, load] of loads.entries()) {
      const peer = peers[index] as Peer;
      const { name, remedy } = peer;
      const before = statuses.map(({ description }) => description);
      if (load.status === 'rejected') {
        const [reason] = (load.reason as Error).message.slice(`${name}: `.length).split('\n');
        statuses.push({ name, present: false, description: `${reason}${remedy ? ` (${remedy})` : ''}` });
        this.#dismiss(peer);
      } else if (peer.isRedundant?.(load.value, before)) {
        this.#dismiss(peer);
      } else {
        statuses.push({ name, present: true, description: load.value });
      }
    }
    return statuses;
  }

  /** Ours, and then the peers. One that crashed in an earlier case starts afresh. */
  async lineUp({ benchmark, fromC, peerKind }: Timing): Promise<[Contender, ...Contender[]]> {
    const peers = [...this.#contenders.keys()]
      .filter(({ kinds }) => kinds.includes(peerKind))
      .filter(({ name }) => !benchmark.without || !name.startsWith(benchmark.without));
    const entrants = [fromC ? oursFromC : ours, ...peers];
    for (const entrant of entrants) {
      // Memory that a process has kept from earlier cases would hide what this one takes.
      if (benchmark.measuresMemory) this.#contenders.get(entrant)?.stop();
      if (this.#contenders.get(entrant)?.hasEnded ?? true) await this.#start(entrant);
    }
    return entrants.map((entrant) => this.#contenders.get(entrant)) as [Contender, ...Contender[]];
  }

  stop(): void {
    this.#isStopped = true;
    for (const contender of this.#contenders.values()) contender.stop();
  }
}
