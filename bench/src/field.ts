/** The contenders for one thread count. */
import { type Conditions, Contender, reasonIn } from './contender';
import { type Loaded, libaocl, type Peer } from './peers/peer';
import type { Timing } from './plan';
import type { PeerStatus } from './run';

const ours: Peer = { name: 'aocl', kinds: [] };
const oursFromC: Peer = { name: 'libaocl', kinds: [], library: libaocl };

/** The same library, calling the routine whose name has this suffix. */
function twinOf(peer: Peer, suffix: string): Peer {
  return {
    ...peer,
    name: `${peer.name}/${suffix}`,
    environment: { ...peer.environment, BENCH_SUFFIX: suffix },
  };
}

export class Field {
  readonly #peers: Peer[] = [];
  /** By the peer. Twins are in it by their names, since they are made anew for each case. */
  readonly #contenders = new Map<Peer | string, Contender>();
  #isStopped = false;

  constructor(readonly conditions: Conditions) {}

  #start(peer: Peer, key: Peer | string = peer): Promise<Loaded> {
    if (this.#isStopped) throw new Error('the run was stopped');
    const contender = new Contender(peer.name, this.conditions, peer.environment);
    this.#contenders.set(key, contender);
    return contender.ask('load', peer);
  }

  /** Starts the peers, and tells what each is or why it is absent. */
  async enter(peers: readonly Peer[]): Promise<PeerStatus[]> {
    const tried = await Promise.all(
      peers
        .filter(({ needsThreads }) => !needsThreads || this.conditions.threads > 1)
        .map(async (peer) => ({
          peer,
          outcome: peer.absence ?? (await this.#start(peer).catch((error) => reasonIn(error, peer.name))),
        })),
    );
    const statuses: PeerStatus[] = [];
    for (const { peer, outcome } of tried) {
      const { name, remedy } = peer;
      const before = statuses.map(({ description }) => description);
      if (typeof outcome === 'string') {
        statuses.push({ name, present: false, description: `${outcome}${remedy ? ` (${remedy})` : ''}` });
      } else if (!peer.isRedundant?.(outcome.description, before)) {
        statuses.push({ name, present: true, description: outcome.description });
        this.#peers.push(peer);
      }
      if (!this.#peers.includes(peer)) this.#contenders.get(peer)?.stop();
    }
    return statuses;
  }

  /** Ours, and then the peers. One that crashed or was cut off in an earlier case starts afresh. */
  async lineUp({ benchmark, fromC, peerKind }: Timing): Promise<[Contender, ...Contender[]]> {
    const { without, peerSuffix, measuresMemory } = benchmark;
    const peers = this.#peers
      .filter(({ kinds }) => kinds.includes(peerKind))
      .filter(({ name }) => !without || !name.startsWith(without));
    const twins = peerSuffix === undefined ? [] : peers.map((peer) => twinOf(peer, peerSuffix));
    const entrants = [fromC ? oursFromC : ours, ...twins, ...peers].map(async (entrant) => {
      const key = twins.includes(entrant) ? entrant.name : entrant;
      // Memory that a process has kept from earlier cases would hide what this one takes.
      if (measuresMemory) this.#contenders.get(key)?.stop();
      if (this.#contenders.get(key)?.hasEnded ?? true) await this.#start(entrant, key);
      return this.#contenders.get(key);
    });
    return (await Promise.all(entrants)) as [Contender, ...Contender[]];
  }

  stop(): void {
    this.#isStopped = true;
    for (const contender of this.#contenders.values()) contender.stop();
  }
}
