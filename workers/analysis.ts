import '@/engine/core/no-eval';
import { expose } from 'comlink';
import { TabSession } from './host/tab-session';

expose(new TabSession());
