<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Cli;

defined( 'ABSPATH' ) || exit;

/**
 * Manages the global stylesheet and its classes.
 *
 * @internal
 */
final class Command_Group extends \WP_CLI\Dispatcher\CommandNamespace {}
