<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Preview;

use Kntnt\Global_Styles\Css\Design_Token;
use Kntnt\Global_Styles\Css\Group;
use Kntnt\Global_Styles\Css\Linter;
use Kntnt\Global_Styles\Css\Problem;
use Kntnt\Global_Styles\Css\Selectors;

/**
 * What the code editor shows about a text: its problems.
 *
 * @internal
 */
final class Analysis {

	/**
	 * @param string $file_url That of the published file.
	 * @return array<string, mixed>
	 */
	public static function of( string $css, string $file_url ): array {
		$findings  = Linter::check( $css, Selectors::count_classes( $css ), Theme::block_names() );
		$is_news   = static fn ( array $file ): bool => ! array_filter( $findings, static fn ( array $other ): bool => $other[1] < $file[2] && $file[1] < $other[2] );
		$findings  = [ ...$findings, ...array_filter( Missing_Files::in( $css, $file_url ), $is_news ) ];
		$positions = self::positions( $css, [ ...array_column( $findings, 1 ), ...array_column( $findings, 2 ) ] );

		return [
			'problems' => array_map(
				static fn ( array $finding ): array => [
					'from'    => $positions[ $finding[1] ],
					'to'      => $positions[ $finding[2] ],
					'message' => self::describe( $finding[0] ),
				] + self::block_of( $css, ...$finding ),
				$findings
			),
		];
	}

	/**
	 * A plugin may register a block in the browser alone, so the editor has the last word.
	 *
	 * @return array{block?: string}
	 */
	private static function block_of( string $css, Problem $problem, int $from, int $to ): array {
		return Problem::UnknownBlock === $problem ? [ 'block' => Group::block_name( substr( $css, $from, $to - $from ) ) ] : [];
	}

	/**
	 * CodeMirror counts UTF-16 units, and a CRLF as one.
	 *
	 * @param list<int> $offsets
	 * @return array<int, int> Byte offset => position.
	 */
	private static function positions( string $css, array $offsets ): array {
		sort( $offsets );
		$positions = [];
		$position  = 0;
		$counted   = 0;
		foreach ( $offsets as $offset ) {
			$text      = substr( $css, $counted, $offset - $counted );
			$position += strlen( $text ) - substr_count( $text, "\r\n" ) - (int) preg_match_all( '/[\x80-\xBF]/', $text ) + (int) preg_match_all( '/[\xF0-\xF4]/', $text );
			$counted   = $offset;

			$positions[ $offset ] = $position;
		}
		return $positions;
	}

	private static function describe( Problem $problem ): string {
		return match ( $problem ) {
			Problem::UnclosedBrace => __( 'This brace is never closed.', 'kntnt-global-styles' ),
			Problem::UnclosedBracket => __( 'This bracket is never closed, so browsers ignore all that follows.', 'kntnt-global-styles' ),
			Problem::UnclosedString => __( 'This string is not closed on its line.', 'kntnt-global-styles' ),
			Problem::UnclosedComment => __( 'This comment is never closed.', 'kntnt-global-styles' ),
			Problem::BadUrl => __( 'This URL is not closed, or needs quotes.', 'kntnt-global-styles' ),
			Problem::StrayCloser => __( 'This closes nothing, so browsers ignore the rule or declaration.', 'kntnt-global-styles' ),
			Problem::StraySemicolon => __( 'A semicolon here makes browsers ignore the next rule.', 'kntnt-global-styles' ),
			Problem::MalformedHint => __( 'This hint is malformed. Write “@hint name” or “@hint name | description”.', 'kntnt-global-styles' ),
			Problem::UnusedHint => __( 'No rule in this stylesheet uses this class.', 'kntnt-global-styles' ),
			Problem::BadChoose => __( 'Write “@choose one” for radio buttons, or “@choose any” for checkboxes.', 'kntnt-global-styles' ),
			Problem::NoBlocks => __( 'Name the blocks that the group is for, as in “@blocks group columns”.', 'kntnt-global-styles' ),
			Problem::UnknownBlock => __( 'This site has no such block. Names look like “paragraph”, “plugin/block” or “plugin/*”.', 'kntnt-global-styles' ),
			Problem::NoCondition => __( 'Name the classes of which a block must have one, as in “@when card”.', 'kntnt-global-styles' ),
			Problem::UnknownCondition => __( 'No rule or hint has this class, so no block is likely to get the group.', 'kntnt-global-styles' ),
			Problem::OutsideGroup => __( 'This line has no effect outside a group. Put a line such as “@group Colours” before it.', 'kntnt-global-styles' ),
			/* translators: %s: a list of kinds, such as "color, spacing". */
			Problem::MalformedToken => sprintf( __( 'This token is malformed. Write “@token kind --name” or “@token kind --name | Label”. The kinds are: %s.', 'kntnt-global-styles' ), implode( ', ', array_keys( Design_Token::KINDS ) ) ),
			Problem::TakenToken => __( 'This token is not offered, since content knows a renamed token by this name. Give the variable another name with F2.', 'kntnt-global-styles' ),
			Problem::MissingFile => __( 'This site has no such file. A relative address counts from the folder of the published stylesheet.', 'kntnt-global-styles' ),
			Problem::IgnoredImport => __( 'Browsers ignore an @import that comes after other rules. Move it to the top.', 'kntnt-global-styles' ),
		};
	}
}
