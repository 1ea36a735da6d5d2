<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Optimize;

/**
 * The styles and scripts that a script may load, going by the strings in it.
 *
 * @internal
 */
final class Script_Urls {

	/** @var list<string> What looks like the address of a .css or .js file, or the end of one. */
	public readonly array $files;

	/** @var list<string> Addresses at which a server makes CSS or a script, such as /?custom-css=1. */
	public readonly array $generated;

	/** Whether it adds stylesheets to the page. */
	public readonly bool $links_styles;

	public function __construct( string $script ) {
		$script = str_replace( '\\/', '/', $script );
		preg_match_all( '~(?<=["\'`])[\w:%@\~+,-]*+[./?][^"\'`\s<>(){}\\\\]{2,400}+(?=\\\\?["\'`])~', $script, $strings );
		$addresses = preg_grep( '~^(?:https?://|/|\?).*(?:\?|\.php)|^\?\w|\.php\b~', $strings[0] ) ?: [];

		$this->files        = array_values( array_unique( preg_grep( '~\.(?:css|m?js)(?:[?#]|$)~', $strings[0] ) ?: [] ) );
		$this->generated    = array_values( array_diff( preg_grep( '~css|stylesheet|[?&=/_-](?:js|script)(?:[=&_.-]|$)~i', $addresses ) ?: [], $this->files ) );
		$this->links_styles = str_contains( $script, 'stylesheet' ) && 1 === preg_match( '~createElement\(\s*+["\'`]link|<link\b~i', $script );
	}

	/**
	 * Whether it adds a stylesheet without saying which.
	 */
	public function links_unknown_style(): bool {
		return $this->links_styles && ! preg_grep( '/css/i', [ ...$this->files, ...$this->generated ] );
	}
}
