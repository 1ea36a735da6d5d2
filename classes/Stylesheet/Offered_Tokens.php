<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Stylesheet;

use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Css\Design_Tokens;
use Kntnt\Global_Styles\Css\Page_Variables;
use Kntnt\Global_Styles\Css\Too_Deep;

/**
 * A stylesheet's tokens as the site offers them, which is after their filter.
 *
 * @phpstan-type Described array{variable: string, kind: string, label: string, value: string, slug: string}
 *
 * @internal
 */
final class Offered_Tokens {

	/**
	 * @param array<string, Design_Token> $all By their preset's variable.
	 */
	private function __construct( public readonly array $all, private readonly string $css ) {}

	/**
	 * A callback that fails is passed over, so that the editor still opens and the CSS is still published.
	 */
	public static function in( string $css ): self {
		try {
			$written = ( new Design_Tokens( $css ) )->all;
		} catch ( Too_Deep ) {
			$written = [];
		}

		$own = [];
		foreach ( $written as $token ) {
			$key         = isset( $own[ $token->variable ] ) ? $token->preset_variable() : $token->variable;
			$own[ $key ] = wp_array_slice_assoc( get_object_vars( $token ), [ 'kind', 'label', 'variable', 'was' ] );
		}

		try {
			$filtered = apply_filters( 'kntnt-global-styles-tokens', $own );
		} catch ( \Throwable $error ) {
			Filters::log( 'kntnt-global-styles-tokens', $error );
			$filtered = $own;
		}

		$all = [];
		foreach ( array_filter( is_array( $filtered ) ? $filtered : $own, is_array( ... ) ) as $key => $entry ) {
			$entry = array_filter( $entry, is_string( ... ) );
			$token = Design_Token::of( $entry['kind'] ?? '', $entry['variable'] ?? "$key", $entry['label'] ?? '', $entry['was'] ?? '' );
			$all  += $token ? [ $token->preset_variable() => $token ] : [];
		}

		return new self( $all, $css );
	}

	/**
	 * The rules that content needs for them.
	 */
	public function rules(): string {
		return Design_Tokens::css_for( $this->all );
	}

	/**
	 * @return list<Described> A value is the one for the whole page. It keeps any variable that neither the stylesheet nor theme.json defines.
	 */
	public function describe(): array {
		$own       = self::variables_in( $this->all ? $this->css : '' );
		$of_theme  = null;
		$described = [];

		foreach ( $this->all as $token ) {
			$value = $own->resolve( "var($token->variable)" );

			if ( str_contains( $value, 'var(' ) ) {
				$of_theme ??= self::variables_in( wp_get_global_stylesheet( [ 'variables' ] ) );
				$value      = $own->resolve( $of_theme->resolve( $value ) );
			}

			$described[] = [
				'variable' => $token->variable,
				'kind'     => $token->kind,
				'label'    => '' === $token->label ? substr( $token->variable, 2 ) : $token->label,
				'value'    => $value,
				'slug'     => $token->slug,
			];
		}

		return $described;
	}

	private static function variables_in( string $css ): Page_Variables {
		try {
			return new Page_Variables( $css );
		} catch ( Too_Deep ) {
			return new Page_Variables( '' );
		}
	}
}
