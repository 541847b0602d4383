// The standard methods that Node 24 has and Node 20 lacks.
import 'core-js/es/array/from-async.js';
import 'core-js/es/array-buffer/transfer.js';
import 'core-js/es/iterator/index.js';
import 'core-js/es/map/group-by.js';
import 'core-js/es/object/group-by.js';
import 'core-js/es/promise/with-resolvers.js';
import 'core-js/es/regexp/escape.js';
import 'core-js/es/set/index.js';
