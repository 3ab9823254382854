package main

import (
	"io"
	"log"
	"path/filepath"
	"testing"

	"github.com/99designs/gqlgen/codegen"
	"github.com/99designs/gqlgen/codegen/config"
	"github.com/vektah/gqlparser/v2/ast"
)

// bind has gqlgen itself bind a schema to testdata/rows. It writes no code.
func bind(t *testing.T, schema string, models config.TypeMap) *codegen.Data {
	t.Helper()
	log.SetOutput(io.Discard)
	cfg := config.DefaultConfig()
	cfg.Sources = []*ast.Source{{Name: "test.graphqls", Input: schema}}
	cfg.AutoBind = []string{"github.com/kith-server/kith/internal/dev/gqlgen/testdata/rows"}
	cfg.Exec = config.ExecConfig{Package: "generated", Filename: filepath.Join("testdata", "generated.go")}
	cfg.Model = config.PackageConfig{}
	cfg.Models = models
	if err := cfg.Init(); err != nil {
		t.Fatal(err)
	}
	data, err := codegen.BuildData(cfg)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestOnlyListedFieldsAreServed(t *testing.T) {
	data := bind(t, `
		type Query { webhook: Webhook, held: HeldWebhook }
		type Webhook { url: String!, signingKey: String!, signature: String!, state: String! }
		type HeldWebhook { signingKey: String!, signature: String! }`,
		config.TypeMap{"HeldWebhook": {Fields: map[string]config.TypeMapField{"signature": {Resolver: true}}}})
	check := func(list string) error {
		served, err := parseServed(list)
		if err != nil {
			t.Fatal(err)
		}
		return served.GenerateCode(data)
	}

	const whole = "# A comment.\nWebhook: url signingKey\nWebhook: signature\n\nHeldWebhook: signingKey\n"
	if err := check(whole); err != nil {
		t.Errorf("every field is listed or has a resolver, and yet: %v", err)
	}

	for name, test := range map[string]struct {
		list string
		want []string
	}{
		"a column": {"Webhook: url signature # signingKey\nHeldWebhook: signingKey", []string{
			"Webhook.signingKey would be served straight from rows.Webhook.SigningKey",
			"add signingKey to Webhook in graph/served.txt",
			"Webhook: {fields: {signingKey: {resolver: true}}}",
		}},
		"a method":                 {"Webhook: url signingKey\nHeldWebhook: signingKey", []string{"Webhook.signature would be served"}},
		"an embedded row's column": {"Webhook: url signingKey signature", []string{"HeldWebhook.signingKey would be served"}},
		"an entry with a resolver": {whole + "Webhook: state", []string{"lists Webhook.state,"}},
		"an entry for no field":    {whole + "Webhook: gone", []string{"lists Webhook.gone,"}},
		"an entry for no type":     {whole + "Gone: id", []string{"lists Gone.id,"}},
	} {
		t.Run(name, func(t *testing.T) { wantError(t, check(test.list), test.want...) })
	}
}

func TestMalformedListIsRefused(t *testing.T) {
	for list, want := range map[string]string{
		"Webhook: url\nsigningKey":   "served.txt:2: write a type",
		"Webhook:":                   "served.txt:1: write a type",
		"Webhook: url\nWebhook: url": "served.txt:2: Webhook.url is listed twice",
	} {
		_, err := parseServed(list)
		wantError(t, err, want)
	}
}
