<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css;

/**
 * Respells CSS so that it means the same to CSS and nothing to the HTML around it.
 *
 * @internal
 */
final class Embedding {

	/**
	 * Escapes the s of </style, which would end the element.
	 */
	public static function in_style( string $css ): string {
		return str_replace( [ '</st', '</sT', '</St', '</ST' ], [ '</\73t', '</\73T', '</\53t', '</\53T' ], $css );
	}

	/**
	 * Leaves no <!--, after which a <script> keeps the element from ending.
	 */
	public static function in_script( string $css ): string {
		if ( ! str_contains( $css, '<!--' ) ) {
			return $css;
		}
		$tokens = new Tokenizer( $css );
		$result = '';
		for ( $token = $tokens->next(); Token::End !== $token; $token = $tokens->next() ) {
			// Browsers treat the tokens <!-- and --> alike.
			$result .= Token::Cdo === $token ? ' -->' : $tokens->text();
		}
		return str_replace( '<!--', '<\!--', $result );
	}
}
