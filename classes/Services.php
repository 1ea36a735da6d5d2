<?php

declare( strict_types = 1 );

namespace Kntnt\Global_Styles;

/**
 * Builds each part when it is first needed, so a page view loads only what it uses.
 *
 * No part keeps a site's data between calls, so all of them follow switch_to_blog().
 *
 * @internal
 */
final class Services {

	/** These hold what this request has asked for, so there is one of each. */
	private Optimize\Build\Scheduler $scheduler;

	private Optimize\Serve\Response $response;

	private Stylesheet\Page_Caches $page_caches;

	public function __construct( private readonly string $plugin_file ) {}

	public function options(): Storage\Options {
		return new Storage\Options();
	}

	public function folder(): Storage\Folder {
		return new Storage\Folder();
	}

	public function settings(): Settings {
		return new Settings( $this->options() );
	}

	public function store(): Stylesheet\Store {
		return new Stylesheet\Store( $this->options(), $this->history(), new Stylesheet\Salvage( $this->options() ) );
	}

	public function history(): Stylesheet\History {
		return new Stylesheet\History( $this->options(), new Stylesheet\Salvage( $this->options() ) );
	}

	public function filters(): Stylesheet\Filters {
		return new Stylesheet\Filters( $this->aliases() );
	}

	public function aliases(): Stylesheet\Aliases {
		return new Stylesheet\Aliases( $this->options() );
	}

	public function publisher(): Stylesheet\Publisher {
		return new Stylesheet\Publisher( $this->store(), $this->filters(), $this->options(), $this->folder(), $this->page_caches(), $this->on_publish( ... ) );
	}

	public function page_caches(): Stylesheet\Page_Caches {
		return $this->page_caches ??= new Stylesheet\Page_Caches();
	}

	public function saver(): Stylesheet\Saver {
		return new Stylesheet\Saver( $this->store(), $this->filters(), $this->publisher(), $this->open_saves() );
	}

	private function open_saves(): Stylesheet\Open_Saves {
		return new Stylesheet\Open_Saves( $this->options(), $this->store(), $this->publisher() );
	}

	public function merging(): Stylesheet\Merging {
		return new Stylesheet\Merging( $this->store(), $this->saver(), $this->history(), $this->aliases() );
	}

	public function front_end(): Stylesheet\Front_End {
		return new Stylesheet\Front_End( $this->publisher(), $this->aliases() );
	}

	public function lifecycle(): Lifecycle {
		return new Lifecycle( $this->store(), $this->publisher(), $this->open_saves(), $this->index(), $this->options(), $this->folder() );
	}

	public function index(): Usage\Index {
		return new Usage\Index( new Usage\Table(), new Usage\Posts(), new Usage\Terms(), new Usage\Widgets( $this->options() ), new Usage\Theme_Files(), $this->options(), $this->on_usage_change( ... ) );
	}

	public function catalogue(): Usage\Catalogue {
		$sources = [
			Usage\Posts::PREFIX       => new Usage\Posts(),
			Usage\Terms::PREFIX       => new Usage\Terms(),
			Usage\Widgets::PREFIX     => new Usage\Widgets( $this->options() ),
			Usage\Theme_Files::PREFIX => new Usage\Theme_Files(),
		];
		return new Usage\Catalogue( $this->store(), $this->filters(), $this->index(), new Usage\Table(), $this->aliases(), $sources );
	}

	public function rename(): Usage\Rename {
		return new Usage\Rename( $this->store(), $this->saver(), $this->aliases(), $this->index(), new Usage\Table(), $this->catalogue(), $this->options(), $this->page_caches() );
	}

	public function old_names(): Usage\Old_Names {
		return new Usage\Old_Names( $this->aliases(), $this->store(), $this->publisher(), $this->rename() );
	}

	public function search(): Usage\Search\Search {
		$areas = [
			new Usage\Search\Indexed_Items( new Usage\Table(), $this->catalogue(), new Usage\Widgets( $this->options() ) ),
			...( new Usage\Search\Places( new Usage\Table(), new Usage\Posts(), new Usage\Terms() ) )->areas(),
			new Usage\Search\Own_Stylesheet( $this->store() ),
			new Usage\Search\Code_Files( new Storage\Active_Code( $this->plugin_file ) ),
		];
		return new Usage\Search\Search( $this->index(), $areas );
	}

	public function scheduler(): Optimize\Build\Scheduler {
		return $this->scheduler ??= new Optimize\Build\Scheduler( $this->builder( ... ), $this->lessons() );
	}

	public function response(): Optimize\Serve\Response {
		return $this->response ??= new Optimize\Serve\Response( $this->settings(), $this->publisher(), $this->index(), $this->variant_files(), new Optimize\Local_Assets(), $this->browser_scripts(), $this->scheduler() );
	}

	public function browser_scripts(): Optimize\Serve\Browser_Scripts {
		return new Optimize\Serve\Browser_Scripts( $this->plugin_file );
	}

	public function admin_bar(): Optimize\Serve\Admin_Bar {
		return new Optimize\Serve\Admin_Bar( $this->settings(), $this->response() );
	}

	public function variant_files(): Optimize\Variant_Files {
		return new Optimize\Variant_Files( $this->folder(), $this->options(), $this->publisher(), $this->settings() );
	}

	public function lessons(): Optimize\Lessons {
		return new Optimize\Lessons( $this->options() );
	}

	private function builder(): Optimize\Build\Builder {
		$shortener = new Optimize\Shorten\Shortener( new Optimize\Shorten\Name_Map( $this->options() ), new Optimize\Build\Code_Scan( new Storage\Active_Code( $this->plugin_file ), $this->options() ) );
		return new Optimize\Build\Builder( $this->store(), $this->publisher(), $this->settings(), $this->index(), new Usage\Table(), $this->aliases(), $this->lessons(), new Optimize\Local_Assets(), $shortener, $this->variant_files() );
	}

	private function optimizer(): Optimize\Build\Optimizer {
		return new Optimize\Build\Optimizer( $this->builder(), $this->publisher(), $this->lessons(), new Optimize\Local_Assets(), new Optimize\Shorten\Name_Map( $this->options() ), $this->settings(), $this->scheduler(), $this->page_caches() );
	}

	private function report(): Optimize\Build\Report {
		$front_page = new Optimize\Build\Front_Page_Check( new Optimize\Build\Visitor( new Optimize\Local_Assets() ), $this->publisher(), $this->folder(), $this->variant_files(), $this->scheduler() );
		return new Optimize\Build\Report( $this->builder(), $this->publisher(), $this->index(), $this->variant_files(), $this->browser_scripts(), $this->settings(), $front_page );
	}

	/**
	 * The theme's and plugins' files have changed, and with them which names may be short.
	 */
	public function on_code_change(): void {
		if ( $this->settings()->cached()['shorten'] ) {
			$this->scheduler()->build_soon( true );
		}
	}

	private function on_publish(): void {
		$this->scheduler()->build_now();
	}

	/**
	 * @param array<array-key, true> $classes The classes of the content that changed.
	 */
	private function on_usage_change( array $classes ): void {
		if ( $this->settings()->optimizes() ) {
			$variant = $this->variant_files()->current();
			$this->scheduler()->build_soon( ! $variant || array_intersect_key( $classes, $variant->dropped ) );
		}
	}

	public function canvas(): Editor\Canvas {
		return new Editor\Canvas( $this->publisher(), $this->canvas_css() );
	}

	public function guide(): Guide\Page {
		return new Guide\Page( $this->plugin_file, $this->store(), $this->filters(), $this->catalogue(), $this->index() );
	}

	public function pickers(): Editor\Pickers {
		return new Editor\Pickers( $this->store(), $this->publisher(), $this->suggestions() );
	}

	public function suggestions(): Stylesheet\Suggestions {
		return new Stylesheet\Suggestions( $this->filters(), $this->settings(), $this->aliases() );
	}

	public function assets(): Editor\Assets {
		return new Editor\Assets( $this->bundle( 'editor' ) );
	}

	private function bundle( string $entry ): Bundle {
		return new Bundle( $entry, $this->plugin_file, $this->store(), $this->suggestions(), $this->filters(), $this->publisher() );
	}

	public function canvas_css(): Preview\Canvas_Css {
		return new Preview\Canvas_Css( $this->publisher()->url( ... ) );
	}

	public function status(): Stylesheet\Status {
		return new Stylesheet\Status( $this->store(), $this->history(), $this->publisher() );
	}

	public function notices(): Admin\Notices {
		return new Admin\Notices( $this->status(), $this->history(), $this->saver() );
	}

	public function screen(): Admin\Screen {
		return new Admin\Screen( $this->bundle( 'screen' ), $this->publisher() );
	}

	public function health(): Admin\Health {
		return new Admin\Health( $this->status(), $this->publisher(), $this->folder(), $this->index(), $this->page_caches() );
	}

	public function add_commands(): void {
		\WP_CLI::add_command( 'kntnt-global-styles', Cli\Command_Group::class );
		Cli\Console::add_commands( new Cli\Optimize_Commands( $this->optimizer(), $this->report() ) );
		Cli\Console::add_commands( new Cli\Usage_Commands( $this->store(), $this->index(), $this->catalogue() ) );
		Cli\Console::add_commands( new Cli\Rename_Commands( $this->index(), $this->rename(), $this->old_names(), $this->search(), new Preview\Names_In_Use( $this->index(), new Usage\Table() ) ) );
		Cli\Console::add_commands( new Cli\Deploy_Command( new Stylesheet\Deployment( $this->store(), $this->merging(), $this->options() ), $this->status(), $this->index(), new Usage\Table() ) );
		Cli\Console::add_commands( new Cli\Stylesheet_Commands( $this->store(), $this->saver(), $this->history(), $this->filters(), $this->publisher(), $this->status() ) );
	}

	public function register_abilities(): void {
		( new Abilities\Stylesheet_Abilities( $this->store(), $this->merging(), $this->status() ) )->register();
		( new Abilities\Usage_Abilities( $this->index(), $this->catalogue() ) )->register();
	}

	public function register_routes(): void {
		( new Rest\Revision_Routes( $this->history() ) )->register();
		( new Rest\Merge_Routes( $this->merging(), $this->history() ) )->register();
		( new Rest\Stylesheet_Routes( $this->store(), $this->merging(), $this->filters(), $this->status() ) )->register();
		( new Rest\Editor_Routes( $this->filters(), $this->canvas_css(), $this->suggestions(), $this->publisher() ) )->register();
		( new Rest\Group_Routes( $this->store(), $this->filters() ) )->register();
		( new Rest\Token_Routes( $this->catalogue() ) )->register();
		( new Rest\Trial_Routes( $this->filters() ) )->register();
		( new Rest\Review_Routes( $this->index(), new Usage\Table(), $this->catalogue() ) )->register();
		( new Rest\Transfer_Routes( new Preview\Names_In_Use( $this->index(), new Usage\Table() ) ) )->register();
		( new Rest\Usage_Routes( $this->index(), $this->catalogue() ) )->register();
		( new Rest\Rename_Routes( $this->rename(), $this->old_names(), $this->search() ) )->register();
		( new Rest\Settings_Routes( $this->settings(), $this->optimizer() ) )->register();
		( new Rest\Optimize_Routes( $this->optimizer(), $this->report() ) )->register();
	}
}
