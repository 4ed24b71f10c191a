package report

import "testing"

func TestTextCell(t *testing.T) {
	for name, want := range map[string]string{
		"Köln":        "Köln",
		"Baden-Baden": "Baden-Baden",
		"-12":         "-12",
		"two\nlines":  "two\nlines",
		"=1+1":        "'=1+1",
		"+44":         "'+44",
		"-2+3":        "'-2+3",
		"@SUM(A1)":    "'@SUM(A1)",
		" =1":         "' =1",
		"a;=1":        "a;'=1",
		"\t=1":        "\t'=1",
		"\x1b[2J":     `"\x1b[2J"`,
	} {
		if got := textCell(name); got != want {
			t.Errorf("textCell(%q) = %q, want %q", name, got, want)
		}
	}
}
