import postcss from 'postcss';

const OTHER_VALUES = [ 'initial', 'inherit', 'unset', 'revert' ];
const ADDED = [
	'color: #ddd',
	'display: none',
	'min-width: 700px',
	'margin-top: 9px',
	'border: 2px solid red',
	'opacity: 0.5',
	'rotate: 3deg',
	'font-style: italic',
	'order: -1',
	'color-scheme: dark',
	'zoom: 1.2',
	'background: light-dark(pink, navy)',
];
const CONDITIONS = [
	'media (min-width: 700px)',
	'media (width < 900px)',
	'media (prefers-color-scheme: dark)',
	'supports (display: grid)',
	'container (width > 300px)',
	'layer late',
	'scope (body)',
];
const SUFFIXES = [
	':first-child',
	':not(:last-child)',
	' > *',
	' + *',
	':has(a)',
	':not(:root) ~ *',
];

const isStyleRule = ( node ) => ! /keyframes/.test( node.parent.name ?? '' );

/** The selectors of a stylesheet, in the order in which `mutate` counts them. */
export function rulesOf( root ) {
	const rules = [];
	root.walkRules( ( rule ) => {
		if ( isStyleRule( rule ) ) {
			rules.push( rule );
		}
	} );
	return rules;
}

const declarationsOf = ( rule ) =>
	rule.nodes.filter( ( { type } ) => type === 'decl' );

function enclose( rule, condition ) {
	const [ name, ...words ] = condition.split( ' ' );
	rule.replaceWith(
		postcss.atRule( {
			name,
			params: words.join( ' ' ),
			nodes: [ rule.clone() ],
		} )
	);
}

/** Each changes a rule in place. `other` is another rule that applies to the page. */
const MUTATIONS = {
	value( rule, { pick } ) {
		const declaration = pick( declarationsOf( rule ) );
		const changed = declaration.value.replace(
			/(?<![\w#-])\d+(?=[\d.]*[a-z%])/,
			( number ) => Number( number ) + 2
		);
		declaration.value =
			changed === declaration.value ? pick( OTHER_VALUES ) : changed;
	},
	'declaration added': ( rule, { pick } ) => rule.append( pick( ADDED ) ),
	'declaration removed': ( rule, { pick } ) =>
		pick( declarationsOf( rule ) ).remove(),
	importance( rule, { pick } ) {
		const declaration = pick( declarationsOf( rule ) );
		declaration.important = ! declaration.important;
	},
	'rule removed': ( rule ) => rule.remove(),
	'selector narrowed'( rule, { pick } ) {
		const suffix = pick( SUFFIXES );
		rule.selectors = rule.selectors.map( ( each ) =>
			each.replace( /(::.*)?$/, `${ suffix }$1` )
		);
	},
	'selector widened'( rule, _, other ) {
		rule.selector += `, ${ other.selector }`;
	},
	'condition added': ( rule, { pick } ) =>
		enclose( rule, pick( CONDITIONS ) ),
	'condition changed'( rule, { pick } ) {
		const { parent } = rule;
		if ( /width/.test( parent.params ?? '' ) ) {
			parent.params = parent.params.replace(
				/\d+px/,
				pick( [ '500px', '900px', '1500px' ] )
			);
		} else {
			enclose( rule, 'media (max-width: 500px)' );
		}
	},
	'at-rule added'( rule, { pick } ) {
		const name = pick(
			rule.toString().match( /--[\w-]+/g ) ?? [ '--none' ]
		);
		rule.root().append(
			`@property ${ name } { syntax: "*"; inherits: false }`
		);
	},
	'rule moved': ( rule, { pick } ) =>
		rule.root()[ pick( [ 'append', 'prepend' ] ) ]( rule ),
	'declarations reversed': ( rule ) => rule.nodes.reverse(),
};

export const KINDS = Object.keys( MUTATIONS );

/** Changes one of the rules whose numbers are in `applying`. */
export function mutate( css, kind, applying, random ) {
	const root = postcss.parse( css );
	const rules = rulesOf( root );
	const [ rule, other ] = [ 0, 1 ].map(
		() => rules[ random.pick( applying ) ]
	);
	const label = `${ kind }: ${ rule.selector.slice( 0, 80 ) }`;
	MUTATIONS[ kind ]( rule, random, other );
	return { label, css: root.toString() };
}
