import { installedAngular } from './angular/installation';
import { runUnitTests } from './angular/unit-test';

// builders.json names this file, and the installed Angular's own schema, so the options and the flags of `ng test` are
// always that version's. Architect takes a schema only as a path. The `./` in it makes Node look for the file, where it
// would otherwise ask the package's `exports`, which leave it out.

const angular = installedAngular();

/** The Angular builder `spyswap:unit-test`. */
const builder: object = angular.createBuilder((options, context) => runUnitTests(angular, options, context));

export default builder;
