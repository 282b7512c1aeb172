// A kernel registers itself when its module loads, so a worker imports this to know them all.
import '@/engine/graph/topology';
import '@/engine/operations/catalogue';
import '@/engine/operations/context';
import '@/engine/scene/builder';
