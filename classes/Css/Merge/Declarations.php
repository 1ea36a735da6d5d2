<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles\Css\Merge;

use Kntnt\Global_Styles\Css\Part;
use Kntnt\Global_Styles\Css\Reader;

/**
 * Reads all the declarations of a text, at any depth, and keeps none of them.
 *
 * Keyframes, a font and their like come as one more declaration, since a later one of the same name replaces them whole.
 *
 * @internal
 */
final class Declarations {

	/**
	 * @param Scope $scope Where the text stands.
	 * @return \Generator<Scope, Node>
	 */
	public static function in( string $css, Scope $scope = new Scope(), bool $is_in_whole = false ): \Generator {
		$around = implode( array_map( static fn ( string $name ): string => "$name{", $scope->path() ) );
		$text   = $around . $css;
		$reader = new Reader( $text );
		$outers = [];
		for ( $part = $reader->next(); Part::End !== $part; $part = $reader->next() ) {
			if ( $reader->start < strlen( $around ) || Part::Comment === $part ) {
				continue;
			}
			if ( Part::Close === $part ) {
				$scope = array_pop( $outers ) ?? $scope;
			} elseif ( Part::Statement === $part ) {
				yield $scope => new Node( Kind::Statement, '', $reader->text );
			} elseif ( ! $is_in_whole && Node::starts_whole( $reader->text ) ) {
				$whole = Block::node_at( $reader, $part, $text, '' );
				yield $scope => $whole;
				yield from self::in( $whole->body, $scope->inside( $whole->key() ), true );
			} else {
				$outers[] = $scope;
				$scope    = $scope->inside( Node::squeeze( $reader->text ) );
			}
		}
	}

	/**
	 * @return \Generator<Scope, Node> Those in a statement, or the statement itself.
	 */
	public static function of( Node $node, Scope $scope ): \Generator {
		if ( Kind::Rule === $node->kind ) {
			yield from self::in( $node->text(), $scope );
		} elseif ( Kind::Statement === $node->kind ) {
			yield $scope => $node;
		}
	}
}
