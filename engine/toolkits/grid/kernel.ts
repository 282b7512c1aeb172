import { lazyKernel } from '@/engine/parallel/kernel';

export const studyKernel = lazyKernel('short_circuit', async () => (await import('./study/study')).study);
