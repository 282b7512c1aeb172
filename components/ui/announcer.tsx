import { create } from 'zustand';

const useAnnouncement = create(() => ({ text: '', count: 0 }));

/** Tells a screen reader of something that others can see. */
export function announce(text: string): void {
  useAnnouncement.setState(({ count }) => ({ text, count: count + 1 }));
}

/** Always on the page, since a live region that arrives with its text is not read out. */
export function Announcer() {
  const { text, count } = useAnnouncement();
  return (
    <div role="log" aria-live="polite" aria-label="Announcements" className="sr-only top-0">
      <p key={count}>{text}</p>
    </div>
  );
}
