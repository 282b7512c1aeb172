import { type Tie, tieOf } from '@/components/state/tie';
import type { Recipe } from '@/engine/recipe/recipe';
import { type Draft, hasTwin, saveDraft } from './analyses';
import { announceChange } from './changes';
import { database, explainStorage, type SavedAnalysis } from './database';
import { collectFiles, hashesIn, saveFile } from './files';
import { partingDrafts } from './parting-drafts';
import { isMereLook, substanceOf } from './substance';

export type SaveStatus = 'unchanged' | 'saving' | 'saved' | 'deleted' | 'failed';

type Version = Pick<Draft, 'recipe' | 'nodeCount' | 'edgeCount'>;

interface Listener {
  onStatus(): void;
  /** Another tab had changed the analysis, so this one is now a copy. */
  onFork(tie: Tie, copy: SavedAnalysis): void;
}

/** A move of the camera waits this long for the next. Any other change is written at once. */
const LOOK_DELAY_MS = 400;

/** Keeps one opening of an analysis saved. Files are copied beside the recipe, so an edit never waits for one. */
export class Saver {
  private readonly tie: Tie;
  private written?: Version;
  private resting: SaveStatus = 'unchanged';
  /** Whether it is to be saved though nothing in it has changed. */
  private isOwed: boolean;
  private isWriting = false;
  private timer?: ReturnType<typeof setTimeout>;
  private readonly copies = new Set<string>();
  private writeProblem?: string;
  private fileProblem?: string;

  constructor(
    private latest: Version,
    private readonly listener: Listener,
  ) {
    this.tie = tieOf(latest.recipe);
    if (this.tie.revision) this.resting = 'saved';
    // A sample or a generated graph can be had again, so merely looking at one saves nothing.
    this.isOwed = !this.tie.revision && hashesIn(latest.recipe).length > 0;
  }

  get problem(): string | undefined {
    return this.writeProblem ?? this.fileProblem;
  }

  get status(): SaveStatus {
    if (this.problem) return 'failed';
    const isBehind = this.isOwed || !isMereLook(this.tie.base, this.latest.recipe);
    return isBehind || this.isCopying ? 'saving' : this.resting;
  }

  get isCopying(): boolean {
    return this.copies.size > 0;
  }

  offer(version: Version): void {
    this.latest = version;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.flush(), this.status === 'saving' ? 0 : LOOK_DELAY_MS);
    this.listener.onStatus();
  }

  saveAgain(): void {
    this.isOwed = true;
    this.writeProblem = undefined;
    this.fileProblem = undefined;
    this.offer({ ...this.latest });
  }

  /** For a page that is closing, and cannot wait for the store. */
  leaveDraft(): void {
    const draft = this.draftOf(this.latest);
    draft.isChanged ||= this.isOwed;
    const isWorthIt = draft.isChanged || this.tie.revision;
    if (this.written !== this.latest && isWorthIt) partingDrafts.write(draft.writer, draft);
  }

  /** Notices if the analysis has been deleted, here or in another tab. */
  async checkStore(): Promise<void> {
    const { id, revision, base } = this.tie;
    if (this.status !== 'saved') return;
    const isThere = revision ? await (await database()).getKey('analyses', id) : await hasTwin(base);
    if (isThere || revision !== this.tie.revision) return;
    this.resting = 'deleted';
    this.listener.onStatus();
  }

  private draftOf(version: Version): Draft {
    const { id, writer, revision, base } = this.tie;
    return { ...version, id, writer, revision, isChanged: substanceOf(version.recipe) !== substanceOf(base) };
  }

  private async flush(): Promise<void> {
    if (this.isWriting) return;
    this.isWriting = true;
    try {
      while (this.written !== this.latest) await this.write(this.latest);
      this.writeProblem = undefined;
      partingDrafts.remove(this.tie.writer);
    } catch (error) {
      this.writeProblem = explainStorage(error);
    }
    this.isWriting = false;
    this.listener.onStatus();
  }

  private async write(version: Version): Promise<void> {
    const { tie } = this;
    const draft = this.draftOf(version);
    // Opening the same file or link again adds no copy.
    const isTwin = this.isOwed && !draft.isChanged && (await hasTwin(version.recipe));
    draft.isChanged ||= this.isOwed && !isTwin;
    const saved = draft.isChanged || tie.revision ? await saveDraft(draft) : undefined;
    const hasLostFile = hashesIn(tie.base).some((sha256) => !hashesIn(version.recipe).includes(sha256));
    if (saved || isTwin) {
      this.resting = 'saved';
      if (draft.isChanged || this.isOwed || !this.written) this.copyFiles(version.recipe);
    }
    this.written = version;
    this.isOwed = false;
    tie.base = version.recipe;
    if (!saved) return;
    Object.assign(tie, { id: saved.id, revision: saved.revision });
    if (saved.id !== draft.id) this.listener.onFork(tie, saved);
    if (hasLostFile) collectFiles().catch(() => {});
  }

  private copyFiles(recipe: Recipe): void {
    // A large file that did not fit is not tried again with every edit.
    if (this.fileProblem) return;
    for (const sha256 of hashesIn(recipe).filter((hash) => !this.copies.has(hash))) {
      const copy = saveFile(sha256).catch((error) => {
        this.fileProblem = explainStorage(error);
      });
      this.copies.add(sha256);
      copy.then(() => {
        this.copies.delete(sha256);
        this.listener.onStatus();
        announceChange();
      });
    }
  }
}
