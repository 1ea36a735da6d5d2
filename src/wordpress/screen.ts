type Screen = 'post' | 'site' | 'widgets' | 'customizer';

const BODY_CLASSES: [ string, Screen ][] = [
	[ 'site-editor-php', 'site' ],
	[ 'widgets-php', 'widgets' ],
	[ 'wp-customizer', 'customizer' ],
];

/** Which editor this is. Its stores cannot tell, since plugins load one editor's scripts in another. */
export const currentScreen = (): Screen =>
	BODY_CLASSES.find( ( [ name ] ) =>
		document.body.classList.contains( name )
	)?.[ 1 ] ?? 'post';

/** Whether this is the site editor outside its edit mode. */
export const isSiteOverview = (): boolean =>
	currentScreen() === 'site' &&
	new URLSearchParams( window.location.search ).get( 'canvas' ) !== 'edit';
