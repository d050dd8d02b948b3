/** The contenders for one thread count. */
import { fromRoot } from '../../scripts/lib/files';
import type { Case, Group } from './case';
import { type Conditions, Contender } from './contender';
import type { Peer } from './peers';

export interface PeerStatus {
  readonly name: string;
  readonly present: boolean;
  /** What it is, or why it is absent. */
  readonly description: string;
}

export class Field {
  readonly statuses: PeerStatus[] = [];
  readonly #ours: Contender;
  readonly #oursFromC: Contender;
  readonly #peers = new Map<Contender, Peer>();

  constructor(readonly conditions: Conditions) {
    this.#ours = new Contender('aocl', conditions);
    this.#oursFromC = new Contender('libaocl', conditions);
  }

  async enter(peers: readonly Peer[]): Promise<void> {
    await this.#ours.ask('load', {});
    await this.#oursFromC.ask('load', { library: fromRoot('build/lib/libaocl.so') });
    for (const peer of peers) await this.#enterPeer(peer);
  }

  async #enterPeer(peer: Peer): Promise<void> {
    const { name } = peer;
    const contender = new Contender(name, this.conditions, peer.environment);
    try {
      const description = await contender.ask('load', peer);
      const entered = this.statuses.map((status) => status.description);
      if (peer.isRedundant?.(description, entered)) return contender.stop();
      this.#peers.set(contender, peer);
      this.statuses.push({ name, present: true, description });
    } catch (error) {
      contender.stop();
      const [reason] = (error as Error).message.slice(`${name}: `.length).split('\n');
      this.statuses.push({
        name,
        present: false,
        description: `${reason}${peer.remedy ? ` (${peer.remedy})` : ''}`,
      });
    }
  }

  ours(group: Group, benchmark: Case): Contender {
    return (benchmark.fromC ?? group.fromC) ? this.#oursFromC : this.#ours;
  }

  peers(group: Group, benchmark: Case): Contender[] {
    return [...this.#peers]
      .filter(([, peer]) => peer.kinds.includes(benchmark.peers ?? group.peers))
      .filter(([, { name }]) => !benchmark.without || !name.startsWith(benchmark.without))
      .map(([contender]) => contender);
  }

  stop(): void {
    for (const contender of [this.#ours, this.#oursFromC, ...this.#peers.keys()]) contender.stop();
  }
}
