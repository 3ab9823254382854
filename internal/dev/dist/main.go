// Command dist builds the release archives into dist/, with their checksums:
//
//	go run ./internal/dev/dist VERSION OS/ARCH...
package main

import (
	"archive/tar"
	"archive/zip"
	"bytes"
	"compress/gzip"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

func main() {
	if len(os.Args) < 3 {
		fmt.Fprintln(os.Stderr, "usage: dist VERSION OS/ARCH...")
		os.Exit(2)
	}
	if err := run(os.Args[1], os.Args[2:]); err != nil {
		fmt.Fprintln(os.Stderr, "dist:", err)
		os.Exit(1)
	}
}

func run(version string, platforms []string) error {
	if err := os.RemoveAll("dist"); err != nil {
		return err
	}
	if err := os.Mkdir("dist", 0o755); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, platform := range platforms {
		system, arch, _ := strings.Cut(platform, "/")
		name, pack := fmt.Sprintf("kith_%s_%s_%s.tar.gz", version, system, arch), tarball
		if system == "windows" {
			name, pack = strings.TrimSuffix(name, ".tar.gz")+".zip", zipped
		}
		var archive bytes.Buffer
		if err := stage(version, system, arch, func(files fs.FS) error { return pack(&archive, files) }); err != nil {
			return fmt.Errorf("%s: %w", platform, err)
		}
		if err := os.WriteFile(filepath.Join("dist", name), archive.Bytes(), 0o644); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive.Bytes()), name)
		fmt.Println("dist/" + name)
	}
	return os.WriteFile("dist/checksums.txt", sums.Bytes(), 0o644)
}

// stage puts a static binary and the manual in a scratch folder, for pack.
func stage(version, system, arch string, pack func(fs.FS) error) (err error) {
	folder, err := os.MkdirTemp("", "kith-dist-")
	if err != nil {
		return err
	}
	defer func() { err = errors.Join(err, os.RemoveAll(folder)) }()
	build := exec.CommandContext(context.Background(), "go", "build", "-trimpath", "-o", folder,
		"-ldflags", "-s -w -X github.com/kith-server/kith/internal/cli.release="+version, ".")
	build.Env = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+arch)
	build.Stderr = os.Stderr
	if err := build.Run(); err != nil {
		return err
	}
	readme, err := os.ReadFile("README.md")
	if err != nil {
		return err
	}
	if err := os.WriteFile(filepath.Join(folder, "README.md"), readme, 0o644); err != nil {
		return err
	}
	if err := os.CopyFS(filepath.Join(folder, "docs"), os.DirFS("docs")); err != nil {
		return err
	}
	return pack(os.DirFS(folder))
}

func tarball(out io.Writer, files fs.FS) error {
	compressed := gzip.NewWriter(out)
	archive := tar.NewWriter(compressed)
	return errors.Join(archive.AddFS(files), archive.Close(), compressed.Close())
}

func zipped(out io.Writer, files fs.FS) error {
	archive := zip.NewWriter(out)
	return errors.Join(archive.AddFS(files), archive.Close())
}
