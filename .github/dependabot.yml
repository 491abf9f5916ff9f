version: 2

updates:
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    # A release that was tampered with is usually withdrawn within days. Security updates do not wait.
    cooldown:
      default-days: 7
    # Each update needs a new dist/, so the small ones come together.
    groups:
      minor:
        update-types: [minor, patch]

  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
    cooldown:
      default-days: 7
    groups:
      actions:
        patterns: ['*']
