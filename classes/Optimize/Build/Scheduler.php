<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize\Build;

use Kntnt\Global_Styles\Optimize\Lessons;
use Kntnt\Global_Styles\Stylesheet\Filters;

/**
 * Rebuilds the variant when no visitor waits for it. A failure is only logged: pages then get the full stylesheet.
 *
 * @phpstan-import-type Learned from Lessons
 * @internal
 */
final class Scheduler {

	public const CRON = 'kntnt_global_styles_optimize';

	/** @var array<int, bool> Site => whether its rebuild must happen in this request. */
	private array $due = [];

	/** @var Learned|null */
	private ?array $found = null;

	/**
	 * @param \Closure(): Builder $builder
	 */
	public function __construct( private readonly \Closure $builder, private readonly Lessons $lessons ) {}

	public function build_now(): void {
		try {
			( $this->builder )()->build();
		} catch ( \Throwable $error ) {
			Filters::log( 'optimize', $error );
		}
	}

	/**
	 * @param bool $in_this_request For when WP-Cron will not do: it may run late, or on another web node.
	 */
	public function build_soon( bool $in_this_request = false ): void {
		if ( ! $this->due ) {
			// After all output buffers have ended, whichever hook they wait for.
			register_shutdown_function( $this->finish( ... ) );
		}
		$this->due[ get_current_blog_id() ] = $in_this_request || ( $this->due[ get_current_blog_id() ] ?? false );
	}

	/**
	 * @param Learned $found
	 */
	public function learn( array $found ): void {
		$this->found = $found;
		$this->build_soon();
	}

	private function finish(): void {
		try {
			$is_sent = $this->send_response();
			if ( $this->found ) {
				$this->lessons->add( $this->found );
			}
			foreach ( $this->due as $site_id => $in_this_request ) {
				$is_other = get_current_blog_id() !== $site_id;
				if ( $is_other ) {
					switch_to_blog( $site_id );
				}
				if ( $is_sent || $in_this_request ) {
					$this->build_now();
				} elseif ( ! wp_next_scheduled( self::CRON ) ) {
					wp_schedule_single_event( time(), self::CRON );
				}
				if ( $is_other ) {
					restore_current_blog();
				}
			}
		} catch ( \Throwable $error ) {
			Filters::log( 'optimize', $error );
		}
	}

	/**
	 * @return bool Whether the server lets PHP go on after the visitor has the whole response.
	 */
	private function send_response(): bool {
		return ( function_exists( 'fastcgi_finish_request' ) && fastcgi_finish_request() ) || ( function_exists( 'litespeed_finish_request' ) && litespeed_finish_request() );
	}
}
