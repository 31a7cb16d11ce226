// SPDX-License-Identifier: GPL-2.0-only
/*
 * Seeded random writes and stores. At each checkpoint the display shows what a
 * read reports, and it makes no difference how the stream was cut into writes.
 *
 * test-vm: --mainline --load oki-hd44780
 * test-ci: 6.12 sanitizer:"-v ml9044_mcp23008 -v ml9207_vdd"
 * test-size: long
 */

#include <wchar.h>

#include "lib/wirings.h"

/* The sanitizer kernel, which runs in real time, is seven times slower. */
#define CHECKPOINTS	(is_long_run() && is_virtual_time() ? 12 : 4)
#define STEPS		3	/* a write and a store each, between checkpoints */
#define TOKENS		12	/* in a write */
#define LONGEST_PIECE	9
#define USER_SLOTS	3

#define CODE_BASE	0xf000
#define SLOT_CODES	16

/* Characters that no ROM has, more than fit in an LCD's CGRAM; and their fallback letters. */
static const wchar_t drawn[] = L"éąŁőčżůęśğ";
static const wchar_t plain[] = L"eaLoczuesg";

static const char words[] = "The quick brown fox, 0123456789!";

static const char *const tokens[] = {
	"\n", "\n", "\r", "\r\n", "\b", "\b\b\b", "\t", "\f", "e\u0301", "\337C", "\ufeff",
	ESC "[H", ESC "[K", ESC "[1K", ESC "[J", ESC "[2J", ESC "[1;31m", ESC "]0;title\a",
	ESC "[Ll", ESC "[Lr", ESC "[LL", ESC "[LL", ESC "[LR", ESC "[Lk", ESC "[LI",
	ESC "[LD", ESC "[Ld", ESC "[LC", ESC "[Lc", ESC "[LB", ESC "[Lb", ESC "[5m", ESC "[m",
	ESC "[Ln", ESC "[LN", ESC "[Lf", ESC "[LF", ESC "[L+", ESC "[L-",
};

/* What the chip's registers must agree on, however the stream is cut. */
static const char *const registers[] = {
	"display", "cursor", "cursor_blink", "lines", "tall_font", "shift", "light", "duty",
	"contrast", "icons", "icon_position", "blink_cells",
};

/**
 * struct run - one pass over a stream
 * @panel: where it goes
 * @stream: seeds the stream
 * @cuts: seeds the cuts, or is 0 for none
 * @fd: the open node, which holds the parser's state
 * @shapes: the glyph of each drawn character, from when it was first seen
 */
struct run {
	struct panel *panel;
	uint64_t stream;
	uint64_t cuts;
	int fd;
	char **shapes;
};

static char *random_glyph(uint64_t *seed)
{
	char *glyph = "";

	for (int row = 0; row < 7; row++)
		glyph = format("%s%02x", glyph, random_below(seed, 32));

	return glyph;
}

static const char *random_token(struct run *run)
{
	uint64_t *seed = &run->stream;
	unsigned int number = random_below(seed, 1000);

	switch (random_below(seed, 12)) {
	case 0 ... 2:
		return format("%.*s", 1 + number % 20, words + number % 13);
	case 3 ... 4:
		return utf8_of(drawn[number % wcslen(drawn)]);
	case 5:
		return utf8_of(CODE_BASE + number % USER_SLOTS);
	case 6:
		return format(number % 3 ? ESC "[%u;%uH" : ESC "[Ly%ux%u;",
			      number % (run->panel->rows + 1),
			      number / 7 % (run->panel->columns + 2));
	case 7:
		if (number % 4 == 0)
			return format(ESC "[LG%u%s;", number % USER_SLOTS, random_glyph(seed));
		return format("%s%s", utf8_of(drawn[number % 10]), utf8_of(drawn[number / 100]));
	default:
		return tokens[random_below(seed, ARRAY_SIZE(tokens))];
	}
}

static void send_text(struct run *run, const char *text)
{
	while (*text) {
		size_t size = strlen(text);

		if (run->cuts) {
			size = strnlen(text, 1 + random_below(&run->cuts, LONGEST_PIECE));
			fcntl(run->fd, F_SETFL, random_below(&run->cuts, 2) ? O_NONBLOCK : 0);
		}
		if (write_bytes(run->fd, text, size))
			die("a write failed");
		text += size;
	}
}

static void random_store(struct run *run)
{
	static const char *const overflows[] = { "clip", "wrap", "marquee" };
	uint64_t *seed = &run->stream;
	unsigned int number = random_below(seed, 1000);
	const char *glyph = random_glyph(seed);
	const char *const stores[][2] = {
		{ "overflow", overflows[number % 3] },
		{ "overflow", overflows[number % 3] },
		{ format("cgram/%u", number % USER_SLOTS), number % 4 ? glyph : "" },
		{ "arbitrator", format("%u-%u", number % 20, 20 + number % 30) },
		{ "blink_cells", format("%u", number % 12) },
		{ "blink", format("%u", number % 2) },
		{ "contrast", format("%u", number % 32) },
		{ "duty", format("%u", number % 961) },
		{ "refresh", "1" },
	};
	const char *const *store = stores[random_below(seed, ARRAY_SIZE(stores))];

	if (exists(attr_path(run->panel, store[0])))
		attr_set(run->panel, store[0], store[1]);
}

/* Stop all that blinks or moves, and light every row, so that the display can be compared. */
static void stop_animation(struct run *run)
{
	const struct panel *panel = run->panel;

	send_text(run, chip_is_lcd(panel) ? "" : ESC "[Lc" ESC "[Lb");
	send_text(run, panel->rows > 1 ? ESC "[LN" : "");
	if (!chip_is(panel, "msm9005"))
		attr_set(panel, "blink_cells", "");
	attr_set(panel, "blink", "0");
	attr_set(panel, "scroll_step_ms", "60000");
}

/* A static program has no UTF-8 locale for mbstowcs(). */
static wchar_t *widen(const char *text)
{
	wchar_t *wide = calloc(strlen(text) + 1, sizeof(*wide));
	int last = -1;

	for (const unsigned char *byte = (const void *)text; *byte; byte++) {
		if ((*byte & 0xc0) == 0x80)
			wide[last] = wide[last] << 6 | (*byte & 0x3f);
		else
			wide[++last] = *byte & (*byte < 0x80 ? 0x7f : *byte < 0xe0 ? 0x1f : 0x0f);
	}

	return wide;
}

/* The top seven rows, which every chip and font shows, of the glyph that @code stands for. */
static char *glyph_on_display(const struct panel *panel, int code)
{
	bool tall = emu_number(panel, "tall_font") && emu_number(panel, "lines") == 1;

	return strndup(emu_glyph(panel, tall ? code / 2 : code), 2 * 7);
}

static bool cell_shows(struct run *run, wchar_t wanted, wchar_t shown)
{
	bool from_slot = shown >= CODE_BASE && shown < CODE_BASE + SLOT_CODES &&
			 exists(attr_path(run->panel, "cgram"));
	const wchar_t *letter = wcschr(drawn, wanted);
	char *glyph, *defined;

	if (!from_slot)
		return shown == wanted || (letter && shown == plain[letter - drawn]);

	glyph = glyph_on_display(run->panel, shown - CODE_BASE);
	if (letter) {
		char **shape = &run->shapes[letter - drawn];

		*shape = *shape ?: glyph;
		return !strcmp(*shape, glyph);
	}
	if (wanted < CODE_BASE)
		return false;

	defined = attr_get(run->panel, format("cgram/%d", wanted - CODE_BASE));
	return !strncmp(*defined ? defined : repeat("00", 7), glyph, strlen(glyph));
}

/* Compare the display with a read. Return what the other pass must find here too. */
static char *checkpoint(struct run *run)
{
	char *text = panel_read(run->panel), *display = emu_read(run->panel, "text");
	wchar_t *wanted = widen(text), *shown = widen(display);
	char *state = emu_read(run->panel, "state");

	for (size_t i = 0; wanted[i] || shown[i]; i++)
		if (!wanted[i] || !cell_shows(run, wanted[i], shown[i]))
			die("at %zu, a read gives\n%sbut the display has\n%s", i, text, display);

	if (exists(attr_path(run->panel, "arbitrator")) &&
	    strcmp(attr_get(run->panel, "arbitrator"), field_of(state, "icons")))
		die("the display has the icons %s", field_of(state, "icons"));

	for (size_t i = 0; i < ARRAY_SIZE(registers); i++)
		text = format("%s%s %s, ", text, registers[i], field_of(state, registers[i]));
	if (atoi(field_of(state, "cursors")))
		text = format("%scursor at %s,%s", text, field_of(state, "cursor_row"),
			      field_of(state, "cursor_column"));

	return text;
}

static void play(struct run *run, char **results)
{
	panel_fresh(run->panel, run->panel->name);
	run->fd = panel_open(run->panel, O_WRONLY);
	stop_animation(run);

	for (int point = 0; point < CHECKPOINTS; point++) {
		for (int step = 0; step < STEPS; step++) {
			char *text = "";

			for (int i = 0; i < TOKENS; i++)
				text = format("%s%s", text, random_token(run));
			send_text(run, text);
			random_store(run);
		}
		stop_animation(run);
		results[point] = checkpoint(run);
	}

	close(run->fd);
	emu_restart_counts(run->panel);
}

PANEL_FIXTURE(streams);
ALL_WIRINGS(streams);

/* Each wiring has a stream of its own. SEED in the environment gives others. */
TEST_F(streams, show_what_is_read_however_cut)
{
	char *whole[CHECKPOINTS], *cut[CHECKPOINTS], *shapes[ARRAY_SIZE(drawn)] = {};
	uint64_t seed = atoi(getenv("SEED") ?: "1");

	for (const char *letter = PANEL->name; *letter; letter++)
		seed = seed * 31 + *letter;

	play(&(struct run){ .panel = PANEL, .stream = seed, .shapes = shapes }, whole);
	play(&(struct run){ .panel = PANEL, .stream = seed, .cuts = ~seed, .shapes = shapes }, cut);

	for (int point = 0; point < CHECKPOINTS; point++) {
		ASSERT_STREQ(whole[point], cut[point])
			TH_LOG("at checkpoint %d", point);
	}
}

TEST_HARNESS_MAIN
