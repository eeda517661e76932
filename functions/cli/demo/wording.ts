/** What the demo's people write, by category. It is their text, so it is not translated. */
export interface Wording {
  reports: string[];
  update: string;
  done: string;
}

export const WORDING = {
  pothole: {
    reports: [
      'Deep hole in the lane. Cyclists swerve into the traffic to miss it.',
      'It fills with rain, so you cannot see how deep it is.',
      'About the size of a dustbin lid, and growing every week.',
      'The old patch has broken up and there is loose gravel all round.',
      'Buses hit this one so hard that our windows rattle.',
      'Sharp edges. I had a puncture here this morning.',
    ],
    update: 'We have marked it out, and will fill it on the next dry day.',
    done: 'Cut out, filled and sealed.',
  },
  pavement: {
    reports: [
      'Two slabs have lifted. My father tripped on them yesterday.',
      'Cracked paving that rocks when you step on it.',
      'Hard to get past with a pushchair or a wheelchair.',
    ],
    update: 'Matching slabs are on order. The spot is coned off until then.',
    done: 'New slabs laid and levelled.',
  },
  'street-light': {
    reports: [
      'Out for three nights now. This corner is very dark.',
      'The glass is broken and the lamp does not come on.',
      'It flickered all last week, and now it has gone out.',
    ],
    update: 'The fault is in the lantern. A new one is on its way.',
    done: 'New lantern fitted and tested.',
  },
  drain: {
    reports: [
      'Blocked with leaves. The puddle reaches halfway across the road.',
      'Water has been standing here since the last rain.',
      'The drain overflows, and passing cars soak the pavement.',
    ],
    update: 'The gully tanker is booked for this street.',
    done: 'Gully emptied and flushed. It runs freely again.',
  },
  sign: {
    reports: [
      'The post is bent, so drivers cannot read the sign.',
      'Looks as if a van reversed into it. It leans over the pavement.',
    ],
    update: 'We have made it safe, and will replace the post.',
    done: 'New post set, and the sign is back up.',
  },
  rubbish: {
    reports: [
      'The bin is overflowing, and bags are piling up beside it.',
      'Someone left bags and boxes here overnight.',
      'Gulls have torn the bags open and it is blowing down the street.',
    ],
    update: 'Added to tomorrow morning’s round.',
    done: 'All cleared and swept.',
  },
  'abandoned-vehicle': {
    reports: [
      'It has not moved for two months. A wheel is gone and a window broken.',
      'A rusting car, propped up on bricks.',
    ],
    update: 'We have put a notice on it. The owner has seven days to move it.',
    done: 'Towed away.',
  },
  graffiti: {
    reports: [
      'Fresh paint right along the wall.',
      'Sprayed over the weekend, on the way to the school.',
    ],
    update: 'The brick is old, so we will use a gentle wash.',
    done: 'Washed off, and the wall has a protective coat.',
  },
  greenery: {
    reports: [
      'A big branch came down in the wind and blocks the way.',
      'You have to climb over a fallen branch to get past.',
    ],
    update: 'Our tree surgeon will check the rest of the tree too.',
    done: 'Branch cut up and taken away. The tree is sound.',
  },
  nuisance: {
    reports: [
      'Loud music until three in the morning, most nights this week.',
      'Speakers out on the pavement every evening.',
    ],
    update: 'We have written to the occupier, and will visit.',
    done: 'We spoke to them, and it has been quiet since.',
  },
  other: {
    reports: [
      'The bench has a broken slat, with a nail sticking out.',
      'The seat has collapsed at one end.',
    ],
    update: 'Our carpenter will bring new slats.',
    done: 'Repaired and repainted.',
  },
} satisfies Record<string, Wording>;

export type DemoCategory = keyof typeof WORDING;

export const REMARKS = {
  joined: ['Still there today.', 'I saw this too, and it is getting worse.', ''],
  notes: [
    'Third time here this year. Worth a proper survey.',
    'Go before eight: the street is parked up after that.',
    'Phoned the shop opposite, who will keep the space clear.',
  ],
  rejections: [
    'This is on private land. We have passed your report to the owner.',
    'We went to look, and found nothing that needs work at present.',
  ],
  closed: 'Checked on our round. Thank you for reporting it.',
  closedEarly: 'This street is due for resurfacing, which will take care of it.',
  disputed: 'It is as bad as before, only a few days later.',
};
