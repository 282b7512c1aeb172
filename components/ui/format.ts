export { formatValue } from '@/engine/store/wording';
