<?php

namespace Kntnt\Global_Styles\Tests\Integration;

use Kntnt\Global_Styles\Tests\Site_Case;

final class NamesInUseTest extends Site_Case {

	public function test_finds_names_in_content_and_in_other_css() {
		$this->log_in( 'administrator' );
		$this->add_post( '<p class="card" id="top" style="top:var(--gap)">A</p><!-- wp:site-title ' . serialize_block_attributes( [ 'style' => [ 'color' => [ 'text' => 'var(--ink)' ] ] ] ) . ' /-->' );
		$except = $this->add_post( '<p class="card pasted" id="own">A</p>' );
		wp_update_custom_css_post( '.extra { top: var(--extra, 1px); font-family: a, "Own Sans" }' );
		$used  = [ '#top', '--extra', '--gap', '--ink', '.card', '.extra', '@font-face own sans' ];
		$names = [ ...$used, '.pasted', '#own', '.car', '--ga', '.top', '#card', '@font-face own serif' ];
		// The answer is the same while the index is being built.
		foreach ( [ fn () => $this->services->index()->restart(), $this->build_index( ... ) ] as $prepare ) {
			$prepare();
			$this->assertEqualsCanonicalizing( $used, $this->rest( 'POST', '/names-in-use', compact( 'names', 'except' ) )[1] );
		}
	}
}
