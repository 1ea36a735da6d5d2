<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

/**
 * Texts have more statements than a merge can hold in memory.
 *
 * @internal
 */
final class Too_Many extends \RuntimeException {}
